/** Gathers faces into charts: a union-find in which the lowest face stands for its chart. */
export class ChartSets {
  readonly #parents: Int32Array;

  constructor(faceCount: number) {
    this.#parents = new Int32Array(faceCount).map((_, face) => face);
  }

  join(face: number, other: number): void {
    const a = this.#rootOf(face);
    const b = this.#rootOf(other);
    this.#parents[Math.max(a, b)] = Math.min(a, b);
  }

  /** Each face's chart, counted from 0. */
  numbered(): Int32Array {
    const charts = new Int32Array(this.#parents.length);
    let count = 0;
    for (let face = 0; face < charts.length; face++) {
      const root = this.#rootOf(face);
      charts[face] = root === face ? count++ : charts[root];
    }
    return charts;
  }

  #rootOf(face: number): number {
    const parents = this.#parents;
    while (parents[face] !== face) face = parents[face] = parents[parents[face]];
    return face;
  }
}
