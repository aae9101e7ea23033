import { invalidArgument } from '../../errors/mortise-error.js';
import { checkOptionNames } from '../../errors/options.js';
import { pictureOf } from '../../imaging/picture-of.js';
import { decodeSrgb } from '../../imaging/resample/srgb-rows.js';
import { formatOf, PLAIN_FORMATS } from '../../imaging/texel-formats.js';
import type { TextureData } from '../../imaging/texture-data.js';
import { checkOrder } from './order.js';

/** The options of `shFromCube` and `shFromPanorama`. */
export interface ShProjectOptions {
  /** From 2 to 6. */
  readonly order: number;
  /**
   * Whether the colours are sRGB. If left out, unsigned whole numbers are, as the skybox takes them
   * to be, and floats and signed numbers are linear.
   */
  readonly srgb?: boolean;
}

export function checkProjectOptions(owner: string, options: ShProjectOptions): void {
  checkOptionNames(owner, options, ['order', 'srgb']);
  checkOrder(options.order);
}

/** Hands over each row of a texture's largest level, as RGBA in linear light that is not below 0. */
export function forEachRow(
  texture: TextureData,
  face: number,
  { srgb }: ShProjectOptions,
  visit: (row: Float64Array, y: number) => void,
): void {
  const { width, height, data } = pictureOf(texture, { face });
  const format = formatOf(data);
  const { one } = PLAIN_FORMATS[format];
  const row = new Float64Array(width * 4);
  for (let y = 0; y < height; y++) {
    row.set(data.subarray(y * row.length, (y + 1) * row.length));
    if (srgb ?? (texture.srgb || format.endsWith('unorm'))) decodeSrgb(row, one);
    for (let at = 0; at < row.length; at++) {
      if (!Number.isFinite(row[at])) {
        throw invalidArgument(`An environment's texel (${at >> 2}, ${y})`, 'finite', row[at]);
      }
      row[at] = Math.max(row[at], 0) / one;
    }
    visit(row, y);
  }
}
