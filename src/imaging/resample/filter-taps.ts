/**
 * How a texel of the result is made.
 *
 * - `none`: an unscaled copy, with transparent black beyond the source.
 * - `point`: the texel under its top left corner.
 * - `linear`: the source, interpolated at its centre. It skips texels when shrinking by more than 2.
 * - `triangle`: the mean of the interpolated source over its area. The softest.
 * - `box`: the mean of the texels that it covers, each weighed by its share.
 */
export type ResampleFilter = 'none' | 'point' | 'linear' | 'triangle' | 'box';

/** Along one axis: texel `at` of the result sums the taps from `starts[at]` to `starts[at + 1]`. */
export interface Taps {
  readonly starts: Int32Array;
  readonly texels: Int32Array;
  readonly weights: Float64Array;
}

/** Calls `tap` for texel `at`, of `to` that are made of `from`. It may name texels past the edge. */
type Filter = (
  at: number,
  from: number,
  to: number,
  tap: (texel: number, weight: number) => void,
) => void;

export const FILTERS: Readonly<Record<ResampleFilter, Filter>> = {
  none(at, from, _to, tap) {
    if (at < from) tap(at, 1);
  },
  point(at, from, to, tap) {
    tap(Math.floor((at * from) / to), 1);
  },
  linear(at, from, to, tap) {
    const center = ((at + 0.5) * from) / to - 0.5;
    const before = Math.floor(center);
    tap(before, before + 1 - center);
    tap(before + 1, center - before);
  },
  triangle(at, from, to, tap) {
    const start = (at * from) / to - 0.5;
    const end = ((at + 1) * from) / to - 0.5;
    for (let texel = Math.floor(start); texel < end + 1; texel++) {
      tap(texel, (tentArea(end - texel) - tentArea(start - texel)) / (end - start));
    }
  },
  box(at, from, to, tap) {
    // In `to`ths of a source texel, so that the shares are whole numbers.
    const start = at * from;
    const end = start + from;
    for (let texel = Math.floor(start / to); texel * to < end; texel++) {
      tap(texel, (Math.min((texel + 1) * to, end) - Math.max(texel * to, start)) / from);
    }
  },
};

export function filterTaps(
  filter: ResampleFilter,
  from: number,
  to: number,
  mirror: boolean,
): Taps {
  const starts = new Int32Array(to + 1);
  const texels: number[] = [];
  const weights: number[] = [];
  const tap = (texel: number, weight: number): void => {
    if (weight <= 0) return;
    // No filter reaches more than a texel past the edge, where mirroring repeats the edge.
    texels.push(mirror ? Math.min(Math.max(texel, 0), from - 1) : (texel + from) % from);
    weights.push(weight);
  };
  // Every filter leaves a single texel as it is, and this one does so with one tap.
  const addTaps = FILTERS[from === 1 && to === 1 ? 'none' : filter];
  for (let at = 0; at < to; at++) {
    addTaps(at, from, to, tap);
    starts[at + 1] = texels.length;
  }
  return { starts, texels: Int32Array.from(texels), weights: Float64Array.from(weights) };
}

/** The area left of `x` under a tent that is 1 high at 0 and reaches from −1 to 1. */
function tentArea(x: number): number {
  const tail = Math.max(1 - Math.abs(x), 0) ** 2 / 2;
  return x < 0 ? tail : 1 - tail;
}
