import type { MeshData } from 'mortise/geometry';

export const vectorOf = (values, index, size = 3): number[] => [
  ...values.subarray(index * size, (index + 1) * size),
];
export const distance = (a, b) => Math.hypot(...a.map((value, axis) => value - b[axis]));
export const dot = (a, b) => a.reduce((sum, value, axis) => sum + value * b[axis], 0);
export const minus = (a, b) => a.map((value, axis) => value - b[axis]);
export const unit = (a) => a.map((value) => value / Math.hypot(...a));
export const cross = ([a, b, c], [x, y, z]) => [b * z - c * y, c * x - a * z, a * y - b * x];
/** The sum of the vectors, each times its weight. */
export const mix = (vectors, weights): number[] =>
  vectors[0].map((_, axis) =>
    dot(
      vectors.map((vector) => vector[axis]),
      weights,
    ),
  );

export const verticesOf = ({ attributes }: MeshData) => [
  ...Array(attributes.position.length / 3).keys(),
];
export const inOrder = (count) => Uint32Array.from({ length: count }, (_, index) => index);
/** Values from −1 to 1 with no pattern. */
export const scattered = (length) =>
  Float32Array.from({ length }, (_, at) => Math.sin(at * at + 1));

/** How many edges lack one that runs back between exactly the same positions. */
export function openEdges({ attributes, indices }: MeshData): number {
  const places = new Map<string, number>();
  const placeOf = verticesOf({ attributes, indices }).map((vertex) => {
    const key = vectorOf(attributes.position, vertex).join();
    if (!places.has(key)) places.set(key, places.size);
    return places.get(key) as number;
  });
  const balance = new Map<number, number>();
  indices.forEach((vertex, corner) => {
    const from = placeOf[vertex];
    const to = placeOf[indices[corner % 3 === 2 ? corner - 2 : corner + 1]];
    const key = Math.min(from, to) * places.size + Math.max(from, to);
    balance.set(key, (balance.get(key) ?? 0) + Math.sign(to - from));
  });
  return [...balance.values()].filter(Boolean).length;
}

/** Control points round a ring, for a grid that wraps both ways. */
export function ring(columns, rows) {
  const points = Array.from({ length: columns * rows }, (_, at) => {
    const round = (2 * Math.PI * (at % columns)) / columns;
    const tube = (-2 * Math.PI * Math.floor(at / columns)) / rows;
    const radius = 1 + 0.4 * Math.cos(tube);
    return [radius * Math.sin(round), 0.4 * Math.sin(tube), radius * Math.cos(round)];
  });
  return { attributes: { position: Float32Array.from(points.flat()) } };
}
