/** A rectangle of a render target, in pixels from its top left. */
export interface RectRecord {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** What the bind groups held for a draw or a dispatch, in group then binding order. */
export interface BoundResources {
  readonly textures: readonly GPUTexture[];
  readonly buffers: readonly GPUBuffer[];
  readonly samplers: readonly GPUSamplerDescriptor[];
}

/** One submitted render pass. */
export interface PassRecord {
  readonly label: string;
  readonly color: readonly GPUTexture[];
  /** The textures that multisampled colour was resolved into. */
  readonly resolve: readonly GPUTexture[];
  readonly depth: GPUTexture | undefined;
  /** What the first colour attachment was cleared to, or undefined if it was loaded. */
  readonly clear: GPUColorDict | undefined;
}

/** One submitted draw. An indirect one has the numbers that its buffer held at submit. */
export interface DrawRecord extends BoundResources {
  /** The pipeline's label. */
  readonly pipeline: string;
  readonly descriptor: GPURenderPipelineDescriptor;
  readonly pass: PassRecord;
  readonly indexed: boolean;
  readonly indirect: boolean;
  /** Vertices, or indices if the draw is indexed. */
  readonly count: number;
  readonly instances: number;
  /** The first vertex, or the first index if the draw is indexed. */
  readonly first: number;
  readonly baseVertex: number;
  readonly firstInstance: number;
  readonly scissor: RectRecord;
  readonly viewport: RectRecord;
}

/** One submitted compute dispatch. */
export interface DispatchRecord extends BoundResources {
  /** The pipeline's label. */
  readonly pipeline: string;
  readonly indirect: boolean;
  readonly workgroups: readonly [x: number, y: number, z: number];
}

/** What one frame asked of the GPU. Calls that were rejected are left out. */
export interface FrameRecord {
  readonly draws: readonly DrawRecord[];
  /** Render passes only. */
  readonly passes: readonly PassRecord[];
  readonly dispatches: readonly DispatchRecord[];
  readonly submits: number;
  /** Calls to `writeBuffer`. */
  readonly bufferWrites: number;
  /** Bytes given to `writeBuffer`. */
  readonly bytesWritten: number;
  readonly bindGroupsCreated: number;
  readonly pipelinesCreated: number;
  readonly buffersCreated: number;
  readonly texturesCreated: number;
}
