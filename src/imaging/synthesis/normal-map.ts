import { unknownName } from '../../errors/mortise-error.js';
import { checkOptionNames } from '../../errors/options.js';
import { decodeBlocks } from '../blocks/decode-blocks.js';
import type { Picture, Texels } from '../picture.js';
import { formatOf, PLAIN_FORMATS } from '../texel-formats.js';
import type { PlainFormat, TextureData, TextureSource } from '../texture-data.js';
import { toTextureData } from '../to-texture-data.js';
import { heightReader } from './height-rows.js';
import {
  NORMAL_OPTIONS,
  normalSettings,
  type HeightToNormalOptions,
  type NormalSettings,
} from './normal-options.js';

/** The options of `normalMap`. */
export interface NormalMapOptions extends HeightToNormalOptions {
  /** `'rgba8unorm'` by default. Unsigned formats hold n/2 + ½; signed and float ones hold n. */
  readonly format?: PlainFormat;
}

/** The heights of a row and of its neighbours, each with a texel to spare at both ends. */
interface Neighbourhood {
  above: Float64Array;
  level: Float64Array;
  below: Float64Array;
}

/**
 * Makes tangent-space normals from the slopes of a height map, over 3×3 texels. Heights are read as
 * they are stored, from the top level. Each face, layer or slice is a height map of its own.
 *
 * @example
 * const normals = normalMap(heights, { amplitude: 8, occlusion: true });
 * brick.normalMap = textures.create(normals, { data: true, mips: true });
 */
export function normalMap(source: TextureSource, options: NormalMapOptions = {}): TextureData {
  checkOptionNames('normalMap', options, [...NORMAL_OPTIONS, 'format']);
  const asked = normalSettings(options);
  const { format = 'rgba8unorm' } = options;
  const formats = Object.keys(PLAIN_FORMATS);
  if (!formats.includes(format)) throw unknownName('plain format', format, formats);
  const texture = toTextureData(source);
  const { width, height, dimension } = texture;
  const settings = dimension === 'cube' ? { ...asked, mirrorU: true, mirrorV: true } : asked;
  const [heights] = decodeBlocks({ ...texture, levels: [texture.levels[0]] }).levels;

  const normals = new PLAIN_FORMATS[format].array(heights.length);
  const length = width * height * 4;
  for (let start = 0; start < heights.length; start += length) {
    const data = heights.subarray(start, start + length);
    writePicture({ width, height, data }, settings, normals.subarray(start, start + length));
  }
  return { ...texture, format, levels: [normals], srgb: false, premultiplied: false };
}

function writePicture(picture: Picture, settings: NormalSettings, normals: Texels): void {
  const read = heightReader(picture, settings);
  const format = formatOf(normals);
  const [above, level, below] = [0, 1, 2].map(() => new Float64Array(picture.width + 2));
  const rows = { above, level, below };
  const length = picture.width * 4;
  read(-1, rows.level);
  read(0, rows.below);
  for (let y = 0; y < picture.height; y++) {
    [rows.above, rows.level, rows.below] = [rows.level, rows.below, rows.above];
    read(y + 1, rows.below);
    const texels = normals.subarray(y * length, (y + 1) * length);
    writeNormals(rows, settings, format, texels);
    if (settings.occlusion) occlude(rows, settings, format, texels);
  }
}

function writeNormals(
  { above, level, below }: Neighbourhood,
  { amplitude, green, invertSign }: NormalSettings,
  format: PlainFormat,
  texels: Texels,
): void {
  const { one } = PLAIN_FORMATS[format];
  const bias = format.endsWith('unorm') ? one / 2 : 0;
  const scale = (one - bias) * (invertSign ? -1 : 1);
  const rounder = rounderOf(format);
  const across = amplitude / 6;
  const down = green === 'down' ? across : -across;
  for (let x = 0, at = 0; at < texels.length; x++, at += 4) {
    const falling = above[x] - below[x + 2];
    const rising = below[x] - above[x + 2];
    const slopeX = (falling + rising + (level[x] - level[x + 2])) * across;
    const slopeY = (falling - rising + (above[x + 1] - below[x + 1])) * down;
    const z = scale / Math.sqrt(slopeX * slopeX + slopeY * slopeY + 1);
    texels[at] = slopeX * z + bias + rounder - rounder;
    texels[at + 1] = slopeY * z + bias + rounder - rounder;
    texels[at + 2] = z + bias + rounder - rounder;
    texels[at + 3] = one;
  }
}

function occlude(
  { above, level, below }: Neighbourhood,
  { amplitude }: NormalSettings,
  format: PlainFormat,
  texels: Texels,
): void {
  const { one } = PLAIN_FORMATS[format];
  const rounder = rounderOf(format);
  for (let x = 0, at = 3; at < texels.length; x++, at += 4) {
    const center = level[x + 1];
    let twice = 0;
    for (let near = x; near < x + 3; near++) {
      const a = (above[near] - center) * amplitude;
      const b = (level[near] - center) * amplitude;
      const c = (below[near] - center) * amplitude;
      // n + |n| is twice max(n, 0), with no branch to mispredict.
      twice += a + Math.abs(a) + (b + Math.abs(b)) + (c + Math.abs(c));
    }
    const rise = twice / 16;
    texels[at] = one * (1 - rise / Math.sqrt(1 + rise * rise)) + rounder - rounder;
  }
}

/** Adding this and taking it away rounds as the format needs, with no second pass over the row. */
function rounderOf(format: PlainFormat): number {
  return format === 'rgba32float' ? 0 : 1.5 * 2 ** 52;
}
