import { countTo } from '../../geometry/index-lists.js';
import { distanceTo, findMean, type SampleTable } from './sample-table.js';

interface Part {
  readonly points: Uint32Array;
  /** The sum of the squares of its points' distances from their mean. */
  readonly spread: number;
}

const ROUNDS = 4;

/**
 * The points of each of `most` clusters, or of fewer if there are not so many different points. The
 * widest is cut in two by k-means again and again, so those that are close in the list are alike.
 */
export function splitClusters(table: SampleTable, most: number, seed: number): Uint32Array[] {
  const parts = [measure(table, countTo(table.count))];
  const spreads = [parts[0].spread];
  while (parts.length < most) {
    let widest = 0;
    for (let at = 1; at < spreads.length; at++) if (spreads[at] > spreads[widest]) widest = at;
    if (spreads[widest] === 0) break;
    const halves = halve(table, parts[widest], scramble(scramble(seed) + parts.length));
    if (halves) {
      parts.splice(widest, 1, ...halves);
      spreads.splice(widest, 1, halves[0].spread, halves[1].spread);
    } else spreads[widest] = 0;
  }
  return parts.map(({ points }) => points);
}

function halve(table: SampleTable, { points }: Part, random: number): Part[] | undefined {
  const placeOf = (point: number) => findMean(table, Uint32Array.of(point));
  let one = placeOf(farthestFrom(table, points, placeOf(points[random % points.length])));
  let other = placeOf(farthestFrom(table, points, one));
  let cut = 0;
  for (let round = 0; round < ROUNDS; round++) {
    cut = partition(table, points, one, other);
    if (cut === 0 || cut === points.length) return undefined;
    one = findMean(table, points.subarray(0, cut));
    other = findMean(table, points.subarray(cut));
  }
  return [measure(table, points.subarray(0, cut)), measure(table, points.subarray(cut))];
}

/** Moves the points that are nearer to `one` to the front, and counts them. */
function partition(
  table: SampleTable,
  points: Uint32Array,
  one: Float64Array,
  other: Float64Array,
): number {
  let cut = 0;
  for (let at = 0; at < points.length; at++) {
    const point = points[at];
    if (distanceTo(table, point, one) >= distanceTo(table, point, other)) continue;
    points[at] = points[cut];
    points[cut++] = point;
  }
  return cut;
}

function farthestFrom(table: SampleTable, points: Uint32Array, place: Float64Array): number {
  let farthest = 0;
  for (let at = 0, most = 0; at < points.length; at++) {
    const distance = distanceTo(table, points[at], place);
    if (distance <= most) continue;
    most = distance;
    farthest = at;
  }
  return points[farthest];
}

function measure(table: SampleTable, points: Uint32Array): Part {
  const mean = findMean(table, points);
  let spread = 0;
  for (let at = 0; at < points.length; at++) spread += distanceTo(table, points[at], mean);
  return { points, spread };
}

/** MurmurHash3's finaliser. */
function scramble(value: number): number {
  value = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  value = Math.imul(value ^ (value >>> 13), 0xc2b2ae35);
  return (value ^ (value >>> 16)) >>> 0;
}
