import { HeightField, type MeshData } from 'mortise/geometry';
import { vectorAt } from '../../../src/math/vector.js';

export function seeded(seed: number) {
  return () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

/** Hills, with noise on them. */
export function hills(columns: number, rows: number, options = {}, roughness = 1) {
  const random = seeded(columns * 31 + rows);
  const heights = Array.from({ length: columns * rows }, (_, at) => {
    const [x, z] = [at % columns, Math.floor(at / columns)];
    return 4 * Math.sin(x / 7) * Math.cos(z / 5) + random() * roughness;
  });
  return new HeightField({ columns, rows, heights }, options);
}

export function trianglesOf({ attributes: { position }, indices }: MeshData) {
  const corner = (at: number) => vectorAt(position, indices[at]);
  return Array.from({ length: indices.length / 3 }, (_, face) =>
    [0, 1, 2].map((at) => corner(face * 3 + at)),
  );
}

/** Twice the area seen from above, which is negative if the triangle faces down. */
export function planArea([a, b, c]: number[][]): number {
  return (b[2] - a[2]) * (c[0] - a[0]) - (b[0] - a[0]) * (c[2] - a[2]);
}

/** The edges that no triangle runs along the other way, leaving out the field's border. */
export function openEdges(triangles: number[][][], { bounds }: HeightField): string[] {
  const edges = triangles.flatMap((corners) => corners.map((a, at) => [a, corners[(at + 1) % 3]]));
  const known = new Set(edges.map((edge) => edge.join(' ')));
  const onBorder = ([a, b]: number[][]) =>
    [0, 2].some((axis) => a[axis] === b[axis] && Math.abs(a[axis]) === bounds.max[axis]);
  return edges
    .filter((edge) => !onBorder(edge) && !known.has(edge.toReversed().join(' ')))
    .map((edge) => edge.join(' to '));
}
