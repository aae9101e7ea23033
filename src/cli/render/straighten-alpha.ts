import type { Pixels } from '../../imaging/pixels.js';
import { linearToSrgb, srgbToLinear } from '../../math/srgb.js';

/** Undoes, in place, a premultiplication that was done in linear light and then stored as sRGB. */
export function straightenAlpha({ data }: Pixels): void {
  for (let at = 0; at < data.length; at += 4) {
    const alpha = data[at + 3] / 255;
    if (alpha === 0 || alpha === 1) continue;
    for (let channel = at; channel < at + 3; channel++) {
      const light = Math.min(srgbToLinear(data[channel] / 255) / alpha, 1);
      data[channel] = Math.round(linearToSrgb(light) * 255);
    }
  }
}
