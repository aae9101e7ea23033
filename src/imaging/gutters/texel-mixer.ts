import { linearToSrgb, srgbToLinear } from '../../math/srgb.js';
import type { Texels } from '../picture.js';
import { formatOf, PLAIN_FORMATS } from '../texel-formats.js';
import type { TextureData } from '../texture-data.js';
import type { Taps } from './taps.js';

export type Encoding = Pick<TextureData, 'srgb' | 'premultiplied'>;

/** Averages texels of one picture: in linear light if it is sRGB, and with colour weighted by alpha. */
export class TexelMixer {
  readonly #data: Texels;
  readonly #encoding: Encoding;
  readonly #one: number;
  /** The light that each byte stands for, since the sRGB curve is slow. */
  readonly #lights: Float64Array | undefined;
  /** Red, green, blue and their weight: first by alpha, then plainly. Last, alpha. */
  readonly #sums = new Float64Array(9);

  constructor(data: Texels, encoding: Encoding) {
    this.#data = data;
    this.#encoding = encoding;
    this.#one = PLAIN_FORMATS[formatOf(data)].one;
    if (encoding.srgb && this.#one === 255) {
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
    const { srgb, premultiplied } = this.#encoding;
    // Where all is transparent, the hidden colour is kept.
    const first = premultiplied || sums[3] === 0 ? 4 : 0;
    for (let channel = 0; channel < 4; channel++) {
      let value = channel < 3 ? sums[first + channel] / sums[first + 3] : sums[8] / sums[7];
      if (srgb && channel < 3) value = linearToSrgb(value) * one;
      target[texel * 4 + channel] = one === 1 ? value : Math.round(value);
    }
    sums.fill(0);
  }

  #decode(value: number): number {
    if (this.#lights) return this.#lights[value];
    return this.#encoding.srgb ? srgbToLinear(value / this.#one) : value;
  }
}
