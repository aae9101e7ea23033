import type { Mesh } from '../geometry/mesh.js';
import type { Primitives, StreamAttribute } from '../hlsl/compiled-effect.js';
import { token } from '../wiring/token.js';
import type { DrawTarget } from './draw-target.js';
import type { Material } from './material.js';
import type { Rectangle } from './sprite-batch.js';

/** The type of an attribute, as WGSL writes it. */
export type StreamType = 'f32' | 'i32' | 'u32' | `vec${2 | 3 | 4}${'f' | 'i' | 'u'}`;

/** The values of each attribute, one vertex after another. An attribute that is left out is 0. */
export type StreamValues = Readonly<Record<string, ArrayLike<number>>>;

/** The options of `Streams.createBuffer`. */
export interface StreamBufferOptions {
  /** What errors call it. */
  readonly label?: string;
  /** How many primitives it can hold. */
  readonly capacity: number;
  /** By name; or a material, for those that the first stage of its technique records. */
  readonly attributes: Readonly<Record<string, StreamType>> | Material;
  /** If left out, what that stage emits, or else points. */
  readonly primitives?: Primitives;
  /** What it holds at first, and again after a device loss. */
  readonly seed?: StreamValues;
}

/** Both count primitives, from when the buffer was last restarted, cleared or seeded. */
export interface StreamStatistics {
  /** How many it holds. */
  readonly written: number;
  /** How many it would hold, had there been room. */
  readonly needed: number;
}

/** A `StreamBuffer` as it was read back, with its values by attribute. */
export interface StreamContents extends StreamStatistics {
  readonly values: Readonly<Record<string, Float32Array | Int32Array | Uint32Array>>;
}

/** A list of primitives on the GPU. Only the GPU knows how many there are. */
export interface StreamBuffer {
  readonly label: string;
  readonly attributes: readonly StreamAttribute[];
  readonly primitives: Primitives;
  /** In primitives. */
  readonly capacity: number;
  readonly disposed: boolean;
  /** Replaces the contents with a copy of `values`, which also come back after a device loss. */
  seed(values: StreamValues): void;
  /** Empties it. The seed is kept. */
  clear(): void;
  /** The counts as they are after the runs so far. */
  statistics(): Promise<StreamStatistics>;
  /** The same, with the vertices. It copies the whole capacity, so it is for tests and tools. */
  read(): Promise<StreamContents>;
  dispose(): void;
}

/** A number stands for that many primitives with no attributes. */
export type StreamSource = StreamBuffer | Mesh | number;

/** What `worldMatrix` and `camera` give a shader. Each is 4×4, and the identity if left out. */
export interface StreamMatrices {
  readonly world?: ArrayLike<number>;
  readonly view?: ArrayLike<number>;
  readonly projection?: ArrayLike<number>;
}

/** The options of `Streams.run`. */
export interface StreamRunOptions extends StreamMatrices {
  /** Adds to what the target holds, rather than restart it. */
  readonly append?: boolean;
  /** The index of the pass whose stage runs. The first that has one, if left out. */
  readonly pass?: number;
}

/** The options of `Streams.drawAuto`. */
export interface DrawAutoOptions extends StreamMatrices {
  /** The frame's, if left out. */
  readonly target?: DrawTarget;
  /** In the target's pixels. All of it, if left out. */
  readonly viewport?: Rectangle;
}

/**
 * Stream output: shaders that append primitives to buffers, and draws of whatever those hold.
 * Calls take effect in order, each with the material's values as they are then.
 *
 * @example
 * streams.run(advance, before, after);
 * streams.run(spawn, 100, after, { append: true });
 * streams.drawAuto(sparks, after);
 */
export interface Streams {
  createBuffer(options: StreamBufferOptions): StreamBuffer;
  /** Runs a material's stage once for each primitive of `source`, into one to four buffers. */
  run(
    material: Material,
    source: StreamSource,
    target: StreamBuffer | readonly StreamBuffer[],
    options?: StreamRunOptions,
  ): void;
  /** Draws whatever `source` holds, now. To have a 3D camera draw it, use a `StreamInstance`. */
  drawAuto(material: Material, source: StreamSource, options?: DrawAutoOptions): void;
  /** Compiles in the background what that `run` will need. It rejects if the shader is wrong. */
  prepareRun(
    material: Material,
    source: StreamSource,
    target: StreamBuffer | readonly StreamBuffer[],
    options?: StreamRunOptions,
  ): Promise<void>;
  /** The same for a `drawAuto` to `target`. */
  prepareDraw(material: Material, source: StreamSource, target: DrawTarget): Promise<void>;
}

export const Streams = token<Streams>('Streams');
