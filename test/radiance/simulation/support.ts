import type { MeshData } from 'mortise/geometry';
import type { Transfer } from 'mortise/radiance';
import { vec3d } from 'wgpu-matrix';

export const Y0 = 0.282095;

/** The first nine basis functions, from their table. */
export function basisOf([x, y, z]: ArrayLike<number> & Iterable<number>) {
  const [a, b] = [0.488603, 1.092548];
  const second = [b * x * y, -b * y * z, 0.315392 * (3 * z * z - 1), -b * x * z];
  return [Y0, -a * y, a * z, -a * x, ...second, 0.546274 * (x * x - y * y)];
}

/** The transfer at order 3 of a point that sees all the sky. */
export const openTransfer = (normal) =>
  basisOf(normal).map((value, at) => value * (at < 1 ? 1 : at < 4 ? 2 / 3 : 1 / 4));

export function sampleOf({ order, channels, coefficients }: Transfer, sample: number, channel = 0) {
  const start = (sample * channels + (channel % channels)) * order * order;
  return [...coefficients.subarray(start, start + order * order)];
}

/** What each sample receives of a uniform sky of 1. */
export const skyShares = (transfer: Transfer, channel = 0) =>
  Array.from({ length: transfer.samples }, (_, at) => sampleOf(transfer, at, channel)[0] / Y0);

export function relativeError(actual: ArrayLike<number>, expected: ArrayLike<number>) {
  if (actual.length !== expected.length) return Infinity;
  const squares = (of) =>
    Array.from(expected, of).reduce((sum: number, value: number) => sum + value ** 2, 0) as number;
  return Math.sqrt(squares((value, at) => value - actual[at]) / squares((value) => value));
}

export const vertexOf = (mesh: MeshData, vertex: number, name = 'position') => [
  ...mesh.attributes[name].subarray(vertex * 3, vertex * 3 + 3),
];

/** A parallelogram of `cells` × `cells`, which faces along `across` × `up`. */
export function grid(corner: number[], across: number[], up: number[], cells = 1): MeshData {
  const side = cells + 1;
  const uvs = Array.from({ length: side * side }, (_, at) => [
    (at % side) / cells,
    Math.floor(at / side) / cells,
  ]);
  const normal = [...vec3d.normalize(vec3d.cross(across, up))];
  const indices = Array.from({ length: cells * cells }, (_, cell) => {
    const at = cell + Math.floor(cell / cells);
    return [at, at + 1, at + side, at + 1, at + side + 1, at + side];
  });
  const place = ([u, v]) => corner.map((start, axis) => start + u * across[axis] + v * up[axis]);
  return {
    attributes: {
      position: new Float32Array(uvs.flatMap(place)),
      normal: new Float32Array(uvs.flatMap(() => normal)),
      uv0: new Float32Array(uvs.flat()),
    },
    indices: new Uint32Array(indices.flat()),
  };
}

/** From −1 to 1, facing +Y. */
export const floor = (cells = 2) => grid([-1, 0, 1], [2, 0, 0], [0, 0, -2], cells);
/** On the floor's edge at x = −1, facing +X. */
export const wall = (cells = 1) => grid([-1, 0, 1], [0, 0, -2], [0, 2, 0], cells);

export const withAttributes = (mesh: MeshData, attributes): MeshData => ({
  ...mesh,
  attributes: { ...mesh.attributes, ...attributes },
});

export function insideOut(mesh: MeshData): MeshData {
  const normal = mesh.attributes.normal.map((value) => -value);
  return { ...withAttributes(mesh, { normal }), indices: mesh.indices.slice().reverse() };
}
