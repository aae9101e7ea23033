import { composeMatrix } from '../model/matrices.js';
import { transpose } from './affine.js';
import { countLeading } from './collections.js';
import type { Curve } from './read-curve.js';
import { decomposeAfter, mixTransforms, UNMOVED } from './steady-transforms.js';

export interface Moment {
  readonly time: number;
  /** Whether it is the instant before `time`, which differs where a curve jumps. */
  readonly justBefore?: boolean;
}

/** @param isMatrix Whether to blend its keys as transforms: entry by entry, a turn would shrink. */
export function sampleCurve(
  curve: Curve,
  { time, justBefore }: Moment,
  isMatrix: boolean,
): number[] {
  const { times, values, size, kinds } = curve;
  const valueAt = (key: number) => values.slice(key * size, (key + 1) * size);
  const next = countLeading(times, (at) => at < time || (at === time && !justBefore));
  const key = next - 1;
  if (next === 0) return valueAt(0);
  if (next === times.length || kinds[key] === 'STEP' || time === times[key]) return valueAt(key);
  if (time === times[next]) return valueAt(next);
  const [from, to] = [valueAt(key), valueAt(next)];
  if (kinds[key] !== 'LINEAR') return from.map((_, part) => sampleCubic(curve, key, part, time));
  const share = (time - times[key]) / (times[next] - times[key]);
  if (!isMatrix) return from.map((value, part) => value + (to[part] - value) * share);
  const start = decomposeAfter(transpose(from), UNMOVED);
  return [
    ...transpose(composeMatrix(mixTransforms(start, decomposeAfter(transpose(to), start), share))),
  ];
}

function sampleCubic(curve: Curve, key: number, part: number, time: number): number {
  const { times, values, size } = curve;
  const [start, end] = [times[key], times[key + 1]];
  function handle(tangents: readonly number[], of: number, side: number): [number, number] {
    const at = of * size + part;
    const isTimed = tangents.length > values.length;
    const value = tangents[isTimed ? at * 2 + 1 : at];
    const third = times[of] + (side * (end - start)) / 3;
    if (curve.kinds[key] === 'BEZIER') return [isTimed ? tangents[at * 2] : third, value];
    return [
      isTimed ? times[of] + (side * tangents[at * 2]) / 3 : third,
      values[at] + (side * value) / 3,
    ];
  }
  const [leaving, arriving] = [
    handle(curve.outTangents, key, 1),
    handle(curve.inTangents, key + 1, -1),
  ];
  // With its handles inside the span, time only goes forward along the curve.
  const [early, late] = [leaving[0], arriving[0]].map((at) => Math.min(Math.max(at, start), end));
  let along = 0.5;
  for (let step = 0.25; step > 1e-8; step /= 2) {
    along += bezier(start, early, late, end, along) < time ? step : -step;
  }
  return bezier(
    values[key * size + part],
    leaving[1],
    arriving[1],
    values[(key + 1) * size + part],
    along,
  );
}

function bezier(a: number, b: number, c: number, d: number, t: number): number {
  const s = 1 - t;
  return s * s * (s * a + 3 * t * b) + t * t * (3 * s * c + t * d);
}
