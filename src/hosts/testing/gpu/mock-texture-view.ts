import { TextureUsage } from '../../../interfaces/gpu-flags.js';
import { unsigned } from './arguments.js';
import { fail, requireBetween, requireMultiple, requireSame } from './misuse.js';
import { MockObject } from './mock-object.js';
import type { MockTexture } from './mock-texture.js';
import { formatInfo, selectAspects, type Aspect, type FormatInfo } from './texture-formats.js';

export class MockTextureView extends MockObject implements GPUTextureView {
  readonly __brand = 'GPUTextureView';
  readonly format: GPUTextureFormat;
  readonly info: FormatInfo;
  readonly dimension: GPUTextureViewDimension;
  readonly usage: number;
  readonly aspects: readonly Aspect[];
  readonly baseLevel: number;
  readonly levels: number;
  readonly baseLayer: number;
  readonly layers: number;

  constructor(
    readonly texture: MockTexture,
    descriptor: GPUTextureViewDescriptor,
  ) {
    super(texture.owner, descriptor);
    const allLayers = texture.dimension === '2d' ? texture.depthOrArrayLayers : 1;
    this.aspects = selectAspects(texture.info, descriptor.aspect);
    this.format = descriptor.format ?? aspectFormat(texture, this.aspects);
    this.info = formatInfo(this.format, this.owner.features);
    this.dimension = descriptor.dimension ?? (allLayers > 1 ? '2d-array' : texture.dimension);
    this.usage = descriptor.usage === 0 ? texture.usage : (descriptor.usage ?? texture.usage);
    this.baseLevel = unsigned('baseMipLevel', descriptor.baseMipLevel ?? 0);
    this.levels = descriptor.mipLevelCount ?? texture.mipLevelCount - this.baseLevel;
    this.baseLayer = unsigned('baseArrayLayer', descriptor.baseArrayLayer ?? 0);
    const impliedLayers = this.dimension.endsWith('array') ? allLayers - this.baseLayer : 1;
    this.layers = descriptor.arrayLayerCount ?? (this.dimension === 'cube' ? 6 : impliedLayers);

    this.validate(() => {
      texture.requireValid();
      requireBetween('baseMipLevel', this.baseLevel, 0, texture.mipLevelCount - 1);
      requireBetween('mipLevelCount', this.levels, 1, texture.mipLevelCount - this.baseLevel);
      requireBetween('baseArrayLayer', this.baseLayer, 0, allLayers - 1);
      requireBetween('arrayLayerCount', this.layers, 1, allLayers - this.baseLayer);
      this.#checkFormat();
      this.#checkDimension();
    });
  }

  override get title(): string {
    return `${this.label ? super.title : 'a view'} of ${this.texture.title}`;
  }

  requireUsage(flag: keyof typeof TextureUsage): void {
    if (!(this.usage & TextureUsage[flag])) fail(`${this.title} lacks the usage ${flag}`);
  }

  /** Whether two views of one texture share a level and a layer. */
  overlaps(other: MockTextureView): boolean {
    return (
      this.baseLevel < other.baseLevel + other.levels &&
      other.baseLevel < this.baseLevel + this.levels &&
      this.baseLayer < other.baseLayer + other.layers &&
      other.baseLayer < this.baseLayer + this.layers
    );
  }

  #checkFormat(): void {
    const { texture, format, aspects, usage } = this;
    if (aspects.length === 0) fail(`${texture.format} lacks that aspect`);
    if (format !== aspectFormat(texture, aspects) && !texture.viewFormats.includes(format)) {
      fail(`${format} is not among the texture's viewFormats`);
    }
    if (usage & ~texture.usage) fail('the view has a usage that the texture lacks');
    if (usage & TextureUsage.STORAGE_BINDING && !this.info.storage) {
      fail(`${format} cannot have the usage STORAGE_BINDING`);
    }
  }

  #checkDimension(): void {
    const { texture, dimension, layers } = this;
    const needed = dimension === '1d' || dimension === '3d' ? dimension : '2d';
    requireSame(`the texture's dimension for a ${dimension} view`, texture.dimension, needed);
    if (texture.sampleCount > 1) requireSame('the dimension when multisampled', dimension, '2d');
    if (dimension === '2d') requireSame('the layer count of a 2d view', layers, 1);
    if (dimension === 'cube') requireSame('the layer count of a cube', layers, 6);
    if (dimension === 'cube-array') requireMultiple('the layer count', layers, 6);
    if (dimension.startsWith('cube') && texture.width !== texture.height) {
      fail('the faces of a cube must be square');
    }
  }
}

/** The format of one half of a depth-stencil texture, and otherwise the texture's own. */
function aspectFormat(texture: MockTexture, aspects: readonly Aspect[]): GPUTextureFormat {
  if (aspects.length !== 1 || texture.info.aspects.length === 1) return texture.format;
  if (aspects[0] === 'stencil') return 'stencil8';
  return texture.format === 'depth24plus-stencil8' ? 'depth24plus' : 'depth32float';
}
