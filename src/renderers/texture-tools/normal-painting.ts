import { invalidArgument } from '../../errors/mortise-error.js';
import { checkOptionNames } from '../../errors/options.js';
import type { FillLayout } from '../../imaging/synthesis/fill-shape.js';
import {
  CHANNEL_WEIGHTS,
  NORMAL_DEFAULTS,
  NORMAL_OPTIONS,
  normalSettings,
  type HeightToNormalOptions,
} from '../../imaging/synthesis/normal-options.js';
import { mostLevels } from '../../imaging/texture-levels.js';
import type { Device } from '../../interfaces/device.js';
import type { EffectDescription, Effects } from '../../interfaces/effects.js';
import { ShaderStage } from '../../interfaces/gpu-flags.js';
import type { NormalTextureOptions } from '../../interfaces/texture-tools.js';
import type { Texture } from '../../interfaces/texture.js';
import { blitWgsl } from '../../services/textures/blit.wgsl.js';
import { drawnFormat } from './drawn-format.js';
import { normalMapWgsl } from './normal-map.wgsl.js';
import type { Painting, Stroke } from './painted-texture.js';

const visibility = ShaderStage.FRAGMENT;
/** Texels are loaded, not filtered, so 32-bit floats need no feature. */
const LOADED = { visibility, texture: { sampleType: 'unfilterable-float' } } as const;

const NORMALS: EffectDescription = {
  name: 'normal map',
  wgsl: normalMapWgsl,
  groups: [
    [
      { binding: 0, visibility, buffer: {} },
      { binding: 1, ...LOADED },
    ],
  ],
};

const HALVE: EffectDescription = {
  name: 'normal map mips',
  wgsl: blitWgsl,
  groups: [[{ binding: 0, ...LOADED }]],
  state: { constants: { premultiply: 0 } },
};

export class NormalPainting implements Painting<HeightToNormalOptions> {
  readonly label: string;
  readonly format: GPUTextureFormat;
  readonly constants = new Float32Array(12);
  readonly #mips: boolean;
  #settings = NORMAL_DEFAULTS;

  constructor(
    private readonly device: Device,
    private readonly effects: Effects,
    private readonly heights: Texture,
    options: NormalTextureOptions,
  ) {
    checkHeights(heights);
    checkOptionNames('normalMap', options, [...NORMAL_OPTIONS, 'format', 'mips', 'label']);
    const { label = `${heights.label} normals`, format, mips = false, ...rest } = options;
    this.label = label;
    this.format = drawnFormat(format);
    this.#mips = mips;
    this.change(rest);
  }

  /** It follows a render target that is resized. */
  get layout(): FillLayout {
    const { width, height } = this.heights;
    const levels = this.#mips ? mostLevels(width, height) : 1;
    return { dimension: '2d', width, height, depth: 1, layers: 1, levels };
  }

  change(options: HeightToNormalOptions): void {
    checkOptionNames("a normal map's redraw", options, NORMAL_OPTIONS);
    const settings = (this.#settings = normalSettings(options, this.#settings));
    const { constants } = this;
    const bias = this.format === 'rgba8unorm' ? 0.5 : 0;
    constants.set(CHANNEL_WEIGHTS[settings.channel]);
    constants[4] = Number(settings.mirrorU);
    constants[5] = Number(settings.mirrorV);
    constants[6] = settings.amplitude;
    constants[7] = settings.green === 'down' ? 1 : -1;
    constants[8] = settings.invertSign ? bias - 1 : 1 - bias;
    constants[9] = bias;
    constants[10] = settings.occlusion ? 1 : 0;
    constants[11] = Number(this.heights.format.endsWith('-srgb'));
  }

  strokes(texture: GPUTexture, buffer: GPUBuffer): Stroke[] {
    const target = { format: this.format, samples: 1, depthFormat: undefined };
    // Not their own view, which 32-bit floats lack where they cannot be filtered.
    const heights = this.heights.resource.current.createView();
    return Array.from({ length: texture.mipLevelCount }, (_, level) => {
      const effect = this.effects.create(level === 0 ? NORMALS : HALVE);
      const sources =
        level === 0
          ? [{ buffer }, heights]
          : [texture.createView({ baseMipLevel: level - 1, mipLevelCount: 1 })];
      const group = this.device.gpu.createBindGroup({
        layout: effect.layout(0),
        entries: sources.map((resource, binding) => ({ binding, resource })),
      });
      return { level, picture: 0, pipeline: effect.pipeline(target), group };
    });
  }
}

function checkHeights(heights: Texture): void {
  if (!('view' in Object(heights))) {
    const rule = 'a Texture, such as the TextureCache gives';
    throw invalidArgument('The heights of a normal map on the GPU', rule, heights);
  }
  const { label, dimension = '2d', format } = heights;
  if (dimension !== '2d') throw invalidArgument(`The heights "${label}"`, '2d', dimension);
  if (/int$|depth|stencil/.test(format)) {
    throw invalidArgument(`The format of the heights "${label}"`, 'normalised or float', format);
  }
}
