// Garland and Heckbert, "Surface Simplification Using Quadric Error Metrics", 1997.

const SIZE = 11;

/** Weighted sums of squared distances from planes. Each is ten coefficients and its total weight. */
export class Quadrics {
  readonly #terms: Float64Array;

  constructor(count: number) {
    this.#terms = new Float64Array(count * SIZE);
  }

  /** @param plane x, y, z, d and a weight. */
  add(index: number, plane: Float64Array): void {
    const q = this.#terms;
    const at = index * SIZE;
    const x = plane[0];
    const y = plane[1];
    const z = plane[2];
    const d = plane[3];
    const weight = plane[4];
    q[at] += weight * x * x;
    q[at + 1] += weight * y * y;
    q[at + 2] += weight * z * z;
    q[at + 3] += weight * 2 * x * y;
    q[at + 4] += weight * 2 * x * z;
    q[at + 5] += weight * 2 * y * z;
    q[at + 6] += weight * 2 * x * d;
    q[at + 7] += weight * 2 * y * d;
    q[at + 8] += weight * 2 * z * d;
    q[at + 9] += weight * d * d;
    q[at + 10] += weight;
  }

  merge(from: number, into: number): void {
    const q = this.#terms;
    for (let term = 0; term < SIZE; term++) q[into * SIZE + term] += q[from * SIZE + term];
  }

  weightOf(index: number): number {
    return this.#terms[index * SIZE + 10];
  }

  sumAt(index: number, positions: Float64Array, point: number): number {
    const q = this.#terms;
    const at = index * SIZE;
    const x = positions[point * 3];
    const y = positions[point * 3 + 1];
    const z = positions[point * 3 + 2];
    return (
      x * (q[at] * x + q[at + 3] * y + q[at + 4] * z + q[at + 6]) +
      y * (q[at + 1] * y + q[at + 5] * z + q[at + 7]) +
      z * (q[at + 2] * z + q[at + 8]) +
      q[at + 9]
    );
  }

  meanAt(index: number, positions: Float64Array, point: number): number {
    const weight = this.weightOf(index);
    return weight && Math.abs(this.sumAt(index, positions, point)) / weight;
  }
}
