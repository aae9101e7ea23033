import type { MeshData } from '../../geometry/mesh-data.js';

/** How a run of vertices becomes a list. */
export interface PrimitiveMode {
  readonly topology: NonNullable<MeshData['topology']>;
  /** The length of the list, for a run of `n`. */
  readonly length: (n: number) => number;
  /** The place in the run of the list's entry `i`. */
  readonly source: (i: number, n: number) => number;
}

const same = (i: number): number => i;
const alongLine = (i: number, n: number): number => Math.ceil(i / 2) % n;
const sharingEdges = (n: number): number => Math.max(n - 2, 0) * 3;

export const TRIANGLES = 4;

export const primitiveModes: Readonly<Record<number, PrimitiveMode>> = {
  0: { topology: 'points', length: same, source: same },
  1: { topology: 'lines', length: (n) => n - (n % 2), source: same },
  2: { topology: 'lines', length: (n) => (n > 1 ? n * 2 : 0), source: alongLine },
  3: { topology: 'lines', length: (n) => Math.max(n - 1, 0) * 2, source: alongLine },
  4: { topology: 'triangles', length: (n) => n - (n % 3), source: same },
  5: {
    topology: 'triangles',
    length: sharingEdges,
    source(i) {
      const triangle = Math.floor(i / 3);
      // Every other triangle of a strip is turned over, to face the same way.
      return triangle + (triangle % 2 ? (3 - (i % 3)) % 3 : i % 3);
    },
  },
  6: {
    topology: 'triangles',
    length: sharingEdges,
    source: (i) => (i % 3 === 2 ? 0 : Math.floor(i / 3) + 1 + (i % 3)),
  },
};
