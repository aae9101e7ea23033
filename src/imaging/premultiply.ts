import { linearToSrgb, srgbToLinear } from '../math/srgb.js';
import { decodeBlocks } from './blocks/decode-blocks.js';
import type { Texels } from './picture.js';
import { formatOf, PLAIN_FORMATS } from './texel-formats.js';
import type { TextureData, TextureSource } from './texture-data.js';
import { toTextureData } from './to-texture-data.js';

/**
 * Multiplies colour by alpha: in linear light if the texture is sRGB, and on the stored values if
 * not. Blocks are decoded first. A texture that is premultiplied is returned as it is.
 *
 * @example
 * const forBlending = premultiply(sprite);
 */
export function premultiply(source: TextureSource): TextureData {
  return withAlpha(source, true, (alpha) => alpha);
}

/** Undoes `premultiply`, as far as rounding allows. Where alpha is 0, the colour stays. */
export function unpremultiply(source: TextureSource): TextureData {
  return withAlpha(source, false, (alpha) => (alpha > 0 ? 1 / alpha : 1));
}

/** A stored value of red, green or blue, with `factor` times the light. */
export function colorScaler(
  data: Texels,
  srgb: boolean,
): (value: number, factor: number) => number {
  const format = formatOf(data);
  const { one } = PLAIN_FORMATS[format];
  return (value, factor) => {
    const scaled = srgb ? linearToSrgb(srgbToLinear(value / one) * factor) * one : value * factor;
    return format === 'rgba32float' ? scaled : Math.round(Math.min(Math.max(scaled, -one), one));
  };
}

function withAlpha(
  source: TextureSource,
  premultiplied: boolean,
  factorOf: (alpha: number) => number,
): TextureData {
  const given = toTextureData(source);
  if (given.premultiplied === premultiplied) return given;
  const texture = decodeBlocks(given);
  const { array, one } = PLAIN_FORMATS[formatOf(texture.levels[0])];
  const scale = colorScaler(texture.levels[0], texture.srgb);
  // The sRGB curve is slow, and bytes have few pairs of value and alpha. 0 is "not yet known".
  const known = texture.format === 'rgba8unorm' ? new Uint16Array(256 * 256) : undefined;
  const levels = texture.levels.map((data) => {
    const result = new array(data.length);
    result.set(data);
    for (let texel = 0; texel < data.length; texel += 4) {
      const alpha = data[texel + 3];
      if (alpha === one) continue;
      const factor = factorOf(Math.max(alpha / one, 0));
      for (let at = texel; at < texel + 3; at++) {
        const value = data[at];
        if (known) result[at] = (known[alpha * 256 + value] ||= scale(value, factor) + 1) - 1;
        else result[at] = scale(value, factor);
      }
    }
    return result;
  });
  return { ...texture, levels, premultiplied };
}
