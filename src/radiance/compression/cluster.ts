import { distanceTo, findMean, type SampleTable } from './sample-table.js';
import { symmetricEigen } from './symmetric-eigen.js';

/** Some points, and the flat of a few dimensions that passes closest to them. */
export interface Cluster {
  readonly points: Uint32Array;
  readonly mean: Float64Array;
  /** The flat's orthonormal axes, one after another, the widest first. */
  readonly basis: Float64Array;
  /** The squared error with 0 axes, 1 axis and so on. If it was fitted with none, only the first. */
  readonly errors: Float64Array;
}

/** Principal component analysis of some points. */
export function fitCluster(table: SampleTable, points: Uint32Array, components: number): Cluster {
  const { size } = table;
  const mean = findMean(table, points);
  const basis = new Float64Array(components * size);
  if (components === 0) {
    const spread = points.reduce((sum, point) => sum + distanceTo(table, point, mean), 0);
    return { points, mean, basis, errors: Float64Array.of(spread) };
  }
  const pairs = symmetricEigen(scatterOf(table, points, mean), size);
  for (let axis = 0; axis < components; axis++) basis.set(pairs[axis].vector, axis * size);
  const errors = new Float64Array(size + 1);
  for (let axis = size; axis--;) errors[axis] = errors[axis + 1] + Math.max(pairs[axis].value, 0);
  return { points, mean, basis, errors };
}

/** The error of all the clusters with that many axes each, as a share of the points' RMS. */
export function errorWith(
  { energy }: SampleTable,
  clusters: readonly Cluster[],
  components: number,
): number {
  const error = clusters.reduce((sum, { errors }) => sum + errors[components], 0);
  return energy && Math.sqrt(error / energy);
}

/**
 * Writes a point's place along each axis to `weights`, and gives the square of its distance from
 * the flat. `offset` is room for a point.
 */
export function project(
  { size, values }: SampleTable,
  point: number,
  { mean, basis }: Cluster,
  offset: Float64Array,
  weights: Float64Array,
): number {
  let error = 0;
  for (let at = 0, from = point * size; at < size; at++, from++) {
    const gap = values[from] - mean[at];
    offset[at] = gap;
    error += gap * gap;
  }
  // Two axes at a time, which share their reads and do not wait for each other's sums.
  for (let axis = 0; axis < weights.length; axis += 2) {
    const partner = Math.min(axis + 1, weights.length - 1);
    let weight = 0;
    let partnerWeight = 0;
    for (let at = 0, one = axis * size, other = partner * size; at < size; at++) {
      weight += offset[at] * basis[one + at];
      partnerWeight += offset[at] * basis[other + at];
    }
    weights[axis] = weight;
    weights[partner] = partnerWeight;
    error -= weight * weight + (partner > axis ? partnerWeight * partnerWeight : 0);
  }
  return error;
}

/** The sum of the outer products of the points' offsets from their mean. */
function scatterOf({ size, values }: SampleTable, points: Uint32Array, mean: Float64Array) {
  const scatter = new Float64Array(size * size);
  // Four points at a time, to pass over the matrix less often.
  const offsets = new Float64Array(size * 4);
  for (let first = 0; first < points.length; first += 4) {
    offsets.fill(0);
    for (let lane = 0; lane < 4 && first + lane < points.length; lane++) {
      const start = points[first + lane] * size;
      for (let at = 0; at < size; at++) offsets[at * 4 + lane] = values[start + at] - mean[at];
    }
    for (let row = 0; row < size; row++) {
      const a = offsets[row * 4];
      const b = offsets[row * 4 + 1];
      const c = offsets[row * 4 + 2];
      const d = offsets[row * 4 + 3];
      for (let at = 0, to = row * size; at <= row * 4; at += 4, to++) {
        scatter[to] +=
          a * offsets[at] + b * offsets[at + 1] + c * offsets[at + 2] + d * offsets[at + 3];
      }
    }
  }
  for (let row = 0; row < size; row++) {
    for (let at = 0; at < row; at++) scatter[at * size + row] = scatter[row * size + at];
  }
  return scatter;
}
