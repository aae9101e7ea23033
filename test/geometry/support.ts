import type { MeshData } from 'mortise/geometry';
import { expect } from 'vitest';
import { vec3d } from 'wgpu-matrix';

export const at = (values: ArrayLike<number>, index: number, size = 3) =>
  Array.from({ length: size }, (_, part) => values[index * size + part]);

export function facesOf({ attributes, indices }: MeshData) {
  return Array.from({ length: indices.length / 3 }, (_, face) => {
    const vertices = at(indices, face);
    const points = vertices.map((vertex) => at(attributes.position, vertex));
    const cross = vec3d.cross(vec3d.sub(points[1], points[0]), vec3d.sub(points[2], points[0]));
    return { vertices, points, cross, area: vec3d.length(cross) / 2 };
  });
}

export function meshOf(attributes: Record<string, number[]>, indices: number[]): MeshData {
  const entries = Object.entries(attributes).map(([name, list]) => [name, new Float32Array(list)]);
  return { attributes: Object.fromEntries(entries), indices: new Uint16Array(indices) };
}

export function expectNear(actual: ArrayLike<number>, expected: ArrayLike<number>, error = 1e-5) {
  const snapped = Array.from(actual, (value, index) =>
    Math.abs(value - expected[index]) <= error * Math.max(1, Math.abs(expected[index]))
      ? expected[index]
      : value,
  );
  expect(snapped).toEqual(Array.from(expected));
}

/** Repeatable numbers from −1 to 1. */
export function randomNumbers(seed = 1) {
  const next = () => (seed = (seed * 48271) % 2147483647) / 2 ** 30 - 1;
  return { next, vector: (size = 1) => [next() * size, next() * size, next() * size] };
}
