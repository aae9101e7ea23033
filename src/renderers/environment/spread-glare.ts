import type { FloatPixels } from '../../imaging/float-pixels.js';

const LARGEST_HALF = 65504;
const WIDEST_SPREAD = 8;

/**
 * A panorama's values, with what half floats cannot hold moved to the nearest pixels that have
 * room. A sun is often that bright, and may be most of the light. The picture is left as it is.
 */
export function spreadGlare({ width, height, data }: FloatPixels): Float32Array {
  let out = data;
  for (let at = 0; at < data.length; at++) {
    let excess = data[at] - LARGEST_HALF;
    if (!(excess > 0 && excess < Infinity)) continue;
    if (out === data) out = data.slice();
    const x = (at >> 2) % width;
    const y = ((at >> 2) - x) / width;
    for (let reach = 1; reach <= WIDEST_SPREAD && excess > 0; reach++) {
      for (let row = Math.max(y - reach, 0); row <= y + reach && row < height; row++) {
        for (let column = x - reach; column <= x + reach; column++) {
          const to = (row * width + ((column + width * WIDEST_SPREAD) % width)) * 4 + (at & 3);
          const moved = Math.min(excess, LARGEST_HALF - out[to]);
          if (!(moved > 0)) continue;
          out[to] += moved;
          excess -= moved;
        }
      }
    }
  }
  return out;
}
