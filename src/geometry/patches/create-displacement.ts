import { invalidArgument, unknownName } from '../../errors/mortise-error.js';
import { checkOptionNames } from '../../errors/options.js';
import { pictureOf } from '../../imaging/picture-of.js';
import { generateMips } from '../../imaging/resample/generate-mips.js';
import { heightReader } from '../../imaging/synthesis/height-rows.js';
import { normalSettings, type HeightChannel } from '../../imaging/synthesis/normal-options.js';
import type { TextureSource } from '../../imaging/texture-data.js';
import { toTextureData } from '../../imaging/to-texture-data.js';

/** The options of `createDisplacement`. */
export interface DisplacementOptions {
  /** Where the heights are. `'red'` by default. Values are read as stored, with no sRGB curve. */
  readonly channel?: HeightChannel;
  /** A vertex moves along its normal by `height * scale + bias`. They are 1 and 0 by default. */
  readonly scale?: number;
  readonly bias?: number;
  /** Between texels. `'linear'` by default. */
  readonly filter?: 'nearest' | 'linear';
  /** Between mips, which only adaptive tessellation uses. `'linear'` by default. */
  readonly mipFilter?: 'none' | 'nearest' | 'linear';
  /** Added to the mip, which is log₂(maxLevel / level). */
  readonly mipBias?: number;
  /** What lies beyond the picture's edges. `'repeat'` by default. */
  readonly address?: 'repeat' | 'mirror' | 'clamp';
  /** The attribute to look heights up by. `'uv0'` by default. */
  readonly uv?: 'uv0' | 'uv1';
}

export interface HeightLevel {
  readonly width: number;
  readonly height: number;
  readonly heights: Float32Array;
}

/** Heights, and how to read them. One serves for any number of tessellations. */
export interface Displacement extends Required<Omit<DisplacementOptions, 'channel'>> {
  /** @internal */
  readonly mips: readonly HeightLevel[];
}

const CHOICES = {
  filter: ['nearest', 'linear'],
  mipFilter: ['none', 'nearest', 'linear'],
  address: ['repeat', 'mirror', 'clamp'],
  uv: ['uv0', 'uv1'],
};

/**
 * Prepares a height picture to displace patches by. One with no mips gets them.
 *
 * @example
 * const displacement = createDisplacement(picture, { scale: 0.1, bias: -0.05 });
 * const { mesh } = tessellate(patches, { level: 16, displacement });
 */
export function createDisplacement(
  source: TextureSource,
  options: DisplacementOptions = {},
): Displacement {
  const owner = 'createDisplacement';
  checkOptionNames(owner, options, [
    'channel',
    'scale',
    'bias',
    'mipBias',
    ...Object.keys(CHOICES),
  ]);
  const { channel, scale = 1, bias = 0, mipBias = 0, uv = 'uv0' } = options;
  const { filter = 'linear', mipFilter = 'linear', address = 'repeat' } = options;
  for (const [name, value] of Object.entries({ scale, bias, mipBias })) {
    if (Number.isFinite(value)) continue;
    throw invalidArgument(`The ${name} of ${owner}`, 'a finite number', value);
  }
  for (const [name, value] of Object.entries({ filter, mipFilter, address, uv })) {
    const known = CHOICES[name as keyof typeof CHOICES];
    if (!known.includes(value)) throw unknownName(`${name} of ${owner}`, value, known);
  }
  let texture = toTextureData(source);
  if (texture.dimension !== '2d') {
    throw invalidArgument(`The texture of ${owner}`, '2d', texture.dimension);
  }
  const mips = [readHeights(texture, 0, channel)];
  if (mipFilter !== 'none') {
    if (texture.levels.length === 1) {
      const edge = address === 'repeat' ? 'wrap' : 'mirror';
      texture = generateMips(texture, { data: true, srgb: false, edgeU: edge, edgeV: edge });
    }
    while (mips.length < texture.levels.length) {
      mips.push(readHeights(texture, mips.length, channel));
    }
  }
  return { mips, scale, bias, mipBias, filter, mipFilter, address, uv };
}

function readHeights(texture: TextureSource, level: number, channel?: HeightChannel): HeightLevel {
  const picture = pictureOf(texture, { level });
  const { width, height } = picture;
  const read = heightReader(picture, normalSettings({ channel }));
  const row = new Float64Array(width + 2);
  const heights = new Float32Array(width * height);
  for (let y = 0; y < height; y++) {
    read(y, row);
    heights.set(row.subarray(1, -1), y * width);
  }
  return { width, height, heights };
}
