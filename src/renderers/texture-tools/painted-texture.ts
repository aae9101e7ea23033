import type { FillLayout } from '../../imaging/synthesis/fill-shape.js';
import { levelSize } from '../../imaging/texture-levels.js';
import type { Device, GpuResource } from '../../interfaces/device.js';
import type { Frame } from '../../interfaces/frame.js';
import { BufferUsage, TextureUsage } from '../../interfaces/gpu-flags.js';
import type { Texture } from '../../interfaces/texture.js';
import { canFilter, lacksFeatures } from '../../services/gpu/check-features.js';

const { TEXTURE_BINDING, RENDER_ATTACHMENT, COPY_SRC } = TextureUsage;

/** One triangle over one picture of one level. */
export interface Stroke {
  readonly level: number;
  readonly picture: number;
  readonly pipeline: GPURenderPipeline;
  readonly group: GPUBindGroup;
}

/** What a texture is painted with. */
export interface Painting<Changes> {
  readonly label: string;
  readonly format: GPUTextureFormat;
  readonly layout: FillLayout;
  /** The contents of its uniform buffer. */
  readonly constants: Float32Array<ArrayBuffer>;
  /** Called for each new GPU texture, which is freed with the resources that this reads. */
  strokes(texture: GPUTexture, constants: GPUBuffer): Stroke[];
  /** Changes the constants, or throws and leaves them. */
  change(changes: Changes): void;
  dispose?(): void;
}

/** A stroke's instance index is its level, plus this for each picture. */
export const PICTURE_STRIDE = 32;

/** A texture that is drawn when it is made, after each device loss, and when asked. */
export class PaintedTexture<Changes> implements Texture {
  readonly label: string;
  readonly format: GPUTextureFormat;
  readonly dimension: GPUTextureViewDimension;
  readonly resource: GpuResource<GPUTexture>;
  readonly view: GpuResource<GPUTextureView>;
  revision = 0;
  readonly #constants: GpuResource<GPUBuffer>;
  /** Undefined while there is no GPU texture. */
  #passes: (Stroke & { readonly descriptor: GPURenderPassDescriptor })[] | undefined;

  constructor(
    private readonly device: Device,
    private readonly frame: Frame,
    private readonly painting: Painting<Changes>,
  ) {
    const { label, format, layout, constants } = painting;
    const suffix = layout.layers > 1 ? '-array' : '';
    const dimension = `${layout.dimension}${suffix}` as GPUTextureViewDimension;
    this.label = label;
    this.format = format;
    this.dimension = dimension;
    const usage = BufferUsage.UNIFORM | BufferUsage.COPY_DST;
    this.#constants = device.create(`${label} constants`, (gpu) =>
      gpu.createBuffer({ size: constants.byteLength, usage }),
    );
    this.resource = device.create(
      label,
      (gpu) => this.#make(gpu),
      () => (this.#passes = undefined),
    );
    this.view = device.create(`${label} view`, () => {
      if (canFilter(device, format)) return this.resource.current.createView({ dimension });
      throw lacksFeatures(label, format, ['float32-filterable']);
    });
    try {
      this.redraw();
      if (canFilter(device, format)) this.view.prepare();
    } catch (error) {
      this.dispose();
      throw error;
    }
  }

  get width(): number {
    return this.painting.layout.width;
  }

  get height(): number {
    return this.painting.layout.height;
  }

  get levels(): number {
    return this.painting.layout.levels;
  }

  redraw(changes?: Changes): void {
    if (changes !== undefined) this.painting.change(changes);
    // What has been recorded may draw this texture as it was, or draw what it is made from.
    this.frame.submit();
    this.revision++;
    if (!this.#passes) this.resource.prepare();
    else if (this.device.state === 'ready') this.#paint();
  }

  dispose(): void {
    this.resource.dispose();
    this.#constants.dispose();
    this.painting.dispose?.();
  }

  #make(gpu: GPUDevice): GPUTexture {
    const { label, format, layout } = this.painting;
    const volume = layout.dimension === '3d';
    const texture = gpu.createTexture({
      label,
      size: [layout.width, layout.height, levelSize(layout, 0).pictures],
      dimension: volume ? '3d' : '2d',
      mipLevelCount: layout.levels,
      format,
      usage: TEXTURE_BINDING | RENDER_ATTACHMENT | COPY_SRC,
    });
    try {
      this.#passes = this.painting.strokes(texture, this.#constants.current).map((stroke) => ({
        ...stroke,
        descriptor: { label, colorAttachments: [attachmentFor(texture, stroke)] },
      }));
    } catch (error) {
      texture.destroy();
      throw error;
    }
    this.#paint();
    return texture;
  }

  // Apart from the frame's commands, since a texture may be made again in the middle of a pass.
  #paint(): void {
    const { device } = this;
    device.gpu.queue.writeBuffer(this.#constants.current, 0, this.painting.constants);
    const encoder = device.beginCommands(this.label);
    for (const { descriptor, pipeline, group, level, picture } of this.#passes ?? []) {
      const pass = encoder.beginRenderPass(descriptor);
      pass.setPipeline(pipeline);
      pass.setBindGroup(0, group);
      pass.draw(3, 1, 0, level + picture * PICTURE_STRIDE);
      pass.end();
    }
    device.submit(encoder);
  }
}

function attachmentFor(texture: GPUTexture, stroke: Stroke): GPURenderPassColorAttachment {
  const volume = texture.dimension === '3d';
  const view = texture.createView({
    dimension: texture.dimension,
    baseMipLevel: stroke.level,
    mipLevelCount: 1,
    baseArrayLayer: volume ? 0 : stroke.picture,
    arrayLayerCount: 1,
  });
  const slice = volume ? { depthSlice: stroke.picture } : {};
  return { view, ...slice, loadOp: 'clear', storeOp: 'store' };
}
