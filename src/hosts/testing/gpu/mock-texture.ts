import { TextureUsage } from '../../../interfaces/gpu-flags.js';
import { toExtent, unsigned, type Triple } from './arguments.js';
import type { DeviceState } from './device-state.js';
import { fail } from './misuse.js';
import { MockObject } from './mock-object.js';
import { MockTextureView } from './mock-texture-view.js';
import { TexelImage } from './texel-image.js';
import { blockBytesOf, formatInfo, type Aspect, type FormatInfo } from './texture-formats.js';
import { checkTexture } from './texture-rules.js';

export class MockTexture extends MockObject implements GPUTexture {
  readonly __brand = 'GPUTexture';
  readonly width: number;
  readonly height: number;
  readonly depthOrArrayLayers: number;
  readonly mipLevelCount: number;
  readonly sampleCount: number;
  readonly dimension: GPUTextureDimension;
  readonly format: GPUTextureFormat;
  readonly usage: number;
  readonly viewFormats: readonly GPUTextureFormat[];
  readonly info: FormatInfo;
  #destroyed = false;
  readonly #images = new Map<string, TexelImage>();

  constructor(owner: DeviceState, descriptor: GPUTextureDescriptor) {
    super(owner, descriptor);
    [this.width, this.height, this.depthOrArrayLayers] = toExtent(descriptor.size);
    this.mipLevelCount = unsigned('mipLevelCount', descriptor.mipLevelCount ?? 1);
    this.sampleCount = descriptor.sampleCount ?? 1;
    this.dimension = descriptor.dimension ?? '2d';
    this.format = descriptor.format;
    this.usage = descriptor.usage;
    this.viewFormats = [...(descriptor.viewFormats ?? [])];
    this.info = formatInfo(this.format, owner.features);
    this.validate(() => {
      checkTexture(this);
      owner.textures.add(this);
      owner.recorder.count('texturesCreated');
    });
  }

  createView(descriptor: GPUTextureViewDescriptor = {}): GPUTextureView {
    return new MockTextureView(this, descriptor);
  }

  destroy(): undefined {
    this.#destroyed = true;
    this.#images.clear();
    this.owner.textures.delete(this);
  }

  requireAvailable(): void {
    if (this.#destroyed) fail(`${this.title} is destroyed`);
  }

  requireUsage(flag: keyof typeof TextureUsage): void {
    if (!(this.usage & TextureUsage[flag])) fail(`${this.title} lacks the usage ${flag}`);
  }

  /** The size of a mip level in texels, rounded up to whole blocks. */
  levelSize(level: number): Triple {
    const shrink = (side: number, block = 1): number =>
      Math.ceil(Math.max(1, side >> level) / block) * block;
    return [
      shrink(this.width, this.info.blockWidth),
      shrink(this.height, this.info.blockHeight),
      this.dimension === '3d' ? shrink(this.depthOrArrayLayers) : this.depthOrArrayLayers,
    ];
  }

  /** Nothing is rasterised, so a multisampled texture keeps one sample for all four. */
  image(aspect: Aspect, level: number, layer: number): TexelImage {
    const key = `${aspect} ${level} ${layer}`;
    let image = this.#images.get(key);
    if (!image) {
      const [width, height] = this.levelSize(level);
      const bytesPerRow = (width / this.info.blockWidth) * blockBytesOf(this.info, aspect);
      image = new TexelImage(bytesPerRow, height / this.info.blockHeight);
      this.#images.set(key, image);
    }
    return image;
  }

  /** A tightly packed copy of a level, layer after layer. */
  levelBytes(level: number): Uint8Array {
    const [aspect] = this.info.aspects;
    const [, , layers] = this.levelSize(level);
    const layerBytes = this.image(aspect, level, 0).bytes.length;
    const bytes = new Uint8Array(layerBytes * layers);
    for (let layer = 0; layer < layers; layer++) {
      bytes.set(this.image(aspect, level, layer).bytes, layer * layerBytes);
    }
    return bytes;
  }
}

/** WebGPU takes a texture wherever it takes a view, and means its default view. */
export function acceptView(owner: DeviceState, value: unknown): MockTextureView {
  return owner.accept(value instanceof MockTexture ? value.createView() : value, MockTextureView);
}
