import { shEvaluate } from './evaluate.js';
import { MAX_COEFFICIENTS, MAX_ORDER } from './order.js';

/** Row r has the entries from `starts[r]` up to `starts[r + 1]`. */
export interface SparseMatrix {
  readonly starts: Uint8Array;
  readonly columns: Uint8Array;
  readonly values: Float64Array;
}

/** Enough rings, and points on each, to integrate the product of two basis functions exactly. */
const POINTS = 2 * MAX_ORDER;

/** What swapping the Y and Z axes does to coefficients, found with Fejér's quadrature. */
export function createSwapMatrix(): SparseMatrix {
  const size = MAX_COEFFICIENTS;
  const dense = new Float64Array(size * size);
  const plain = new Float64Array(size);
  const swapped = new Float64Array(size);
  for (let ring = 0; ring < POINTS; ring++) {
    const polar = (Math.PI * (ring + 0.5)) / POINTS;
    let weight = 1;
    for (let j = 1; j <= POINTS / 2; j++) weight -= (2 * Math.cos(2 * j * polar)) / (4 * j * j - 1);
    weight *= (4 * Math.PI) / (POINTS * POINTS);
    for (let point = 0; point < POINTS; point++) {
      const around = (2 * Math.PI * point) / POINTS;
      const x = Math.sin(polar) * Math.cos(around);
      const y = Math.sin(polar) * Math.sin(around);
      const z = Math.cos(polar);
      shEvaluate(MAX_ORDER, [x, y, z], plain);
      shEvaluate(MAX_ORDER, [x, z, y], swapped);
      for (let row = 0; row < size; row++) {
        for (let column = 0; column < size; column++) {
          dense[row * size + column] += weight * plain[row] * swapped[column];
        }
      }
    }
  }
  const kept = [...dense.keys()].filter((at) => Math.abs(dense[at]) > 1e-9);
  const before = (row: number) => kept.filter((at) => at < row * size).length;
  return {
    starts: Uint8Array.from({ length: size + 1 }, (_, row) => before(row)),
    columns: Uint8Array.from(kept, (at) => at % size),
    values: Float64Array.from(kept, (at) => dense[at]),
  };
}
