import { linearToSrgb, srgbToLinear } from '../../math/srgb.js';
import type { Texels } from '../picture.js';
import { formatOf, PLAIN_FORMATS } from '../texel-formats.js';
import type { TextureData } from '../texture-data.js';
import { checkFlags } from './check-flags.js';
import type { Taps } from './taps.js';

/** How the colours of an image are mixed. */
export interface ImageGutterOptions {
  /** Whether they are sRGB, and so are mixed in linear light. By default, the texture's own flag. */
  readonly srgb?: boolean;
  /** Treats alpha as a channel like the others, rather than as opacity that weighs the colour. */
  readonly data?: boolean;
}

export interface Mixing {
  readonly srgb: boolean;
  /** Whether colour is weighed by alpha. */
  readonly weighed: boolean;
}

export function mixingOf(texture: TextureData, options: ImageGutterOptions): Mixing {
  const { srgb = texture.srgb, data = false } = options;
  checkFlags({ srgb, data });
  return { srgb, weighed: !data && !texture.premultiplied };
}

/** Averages texels of one picture. */
export class TexelMixer {
  readonly #data: Texels;
  readonly #mixing: Mixing;
  readonly #one: number;
  /** The light that each byte stands for, since the sRGB curve is slow. */
  readonly #lights: Float64Array | undefined;
  /** Red, green, blue and their weight: first by alpha, then plainly. Last, alpha. */
  readonly #sums = new Float64Array(9);

  constructor(data: Texels, mixing: Mixing) {
    this.#data = data;
    this.#mixing = mixing;
    this.#one = PLAIN_FORMATS[formatOf(data)].one;
    if (mixing.srgb && this.#one === 255) {
      this.#lights = new Float64Array(256).map((_, byte) => srgbToLinear(byte / 255));
    }
  }

  add({ texels, weights, count }: Taps): void {
    const data = this.#data;
    const sums = this.#sums;
    for (let tap = 0; tap < count; tap++) {
      const at = texels[tap] * 4;
      const weight = weights[tap];
      const byAlpha = weight * Math.max(data[at + 3], 0);
      for (let channel = 0; channel < 3; channel++) {
        const value = this.#decode(data[at + channel]);
        if (byAlpha > 0) sums[channel] += value * byAlpha;
        sums[channel + 4] += value * weight;
      }
      sums[3] += byAlpha;
      sums[7] += weight;
      sums[8] += data[at + 3] * weight;
    }
  }

  /** Writes the mean of what has been added, and starts afresh. */
  store(target: Texels, texel: number): void {
    const sums = this.#sums;
    const one = this.#one;
    const { srgb, weighed } = this.#mixing;
    // Where all is transparent, the hidden colour is kept.
    const first = weighed && sums[3] > 0 ? 0 : 4;
    for (let channel = 0; channel < 4; channel++) {
      let value = channel < 3 ? sums[first + channel] / sums[first + 3] : sums[8] / sums[7];
      if (srgb && channel < 3) value = linearToSrgb(value) * one;
      target[texel * 4 + channel] = one === 1 ? value : Math.round(value);
    }
    sums.fill(0);
  }

  #decode(value: number): number {
    if (this.#lights) return this.#lights[value];
    return this.#mixing.srgb ? srgbToLinear(value / this.#one) : value;
  }
}
