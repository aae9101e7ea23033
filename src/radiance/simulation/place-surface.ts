import { invalidArgument, MortiseError } from '../../errors/mortise-error.js';
import { countTo } from '../../geometry/index-lists.js';
import {
  addScaled,
  cross,
  directionOf,
  dot,
  scale,
  subtract,
  vectorAt,
  type Vector3,
} from '../../math/vector.js';
import type { CheckedSurface } from './read-surface.js';

type Axes = readonly [Vector3, Vector3, Vector3];

/** A surface in the space that the surfaces of a bake share. */
export interface PlacedSurface extends CheckedSurface {
  readonly position: Float32Array;
  /** For each face, of length 1 and out of its front. 0 if it is degenerate. */
  readonly faceNormals: Float32Array;
  /** The faces that are not degenerate. */
  readonly faces: Uint32Array;
  /** Where the mesh's axes point, with no scale or shear. */
  readonly axes: Axes;
  /** The columns of the matrix that places a normal. */
  readonly normalAxes: Axes;
  readonly mirrored: boolean;
}

const IDENTITY = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];

/** Where a surface's matrix puts its origin. */
export function originOf({ matrix = IDENTITY }: CheckedSurface): Vector3 {
  return columnOf(matrix, 3);
}

/** Positions count from `origin`, so that a distant scene keeps its precision. */
export function placeSurface(surface: CheckedSurface, origin: Vector3): PlacedSurface {
  const { mesh, matrix = IDENTITY } = surface;
  const columns: Axes = [columnOf(matrix, 0), columnOf(matrix, 1), columnOf(matrix, 2)];
  const [x, y, z] = columns;
  const handedness = Math.sign(dot(cross(x, y), z));
  const [axisX, across] = [directionOf(x), directionOf(cross(x, y))];
  if (!(handedness && axisX && across)) {
    throw invalidArgument('A matrix', 'one that flattens no axis', Array.from(matrix));
  }

  const offset = subtract(originOf(surface), origin);
  const position = new Float32Array(mesh.attributes.position.length);
  for (let vertex = 0; vertex < position.length / 3; vertex++) {
    const turned = combine(columns, vectorAt(mesh.attributes.position, vertex));
    position.set(addScaled(turned, offset, 1), vertex * 3);
  }
  if (!position.every(Number.isFinite)) {
    throw new MortiseError('invalid-argument', 'The matrix puts vertices beyond 32-bit floats.');
  }

  const faceNormals = new Float32Array(mesh.indices.length);
  const faces = countTo(mesh.indices.length / 3).filter((face) => {
    const [a, b, c] = cornersOf({ mesh, position }, face);
    const normal = directionOf(cross(subtract(b, a), subtract(c, a)));
    if (normal) faceNormals.set(scale(normal, handedness), face * 3);
    return normal;
  });
  return {
    ...surface,
    position,
    faceNormals,
    faces,
    mirrored: handedness < 0,
    axes: [axisX, cross(across, axisX), scale(across, handedness)],
    normalAxes: [
      scale(cross(y, z), handedness),
      scale(cross(z, x), handedness),
      scale(cross(x, y), handedness),
    ],
  };
}

export function cornersOf(
  { mesh: { indices }, position }: Pick<PlacedSurface, 'mesh' | 'position'>,
  face: number,
): Axes {
  return [
    vectorAt(position, indices[face * 3]),
    vectorAt(position, indices[face * 3 + 1]),
    vectorAt(position, indices[face * 3 + 2]),
  ];
}

/** The sum of three vectors, each times its weight. */
export function combine([a, b, c]: Axes, weights: Vector3): Vector3 {
  return addScaled(addScaled(scale(a, weights[0]), b, weights[1]), c, weights[2]);
}

function columnOf(matrix: ArrayLike<number>, column: number): Vector3 {
  return [matrix[column * 4], matrix[column * 4 + 1], matrix[column * 4 + 2]];
}
