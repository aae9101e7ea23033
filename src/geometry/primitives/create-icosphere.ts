import { checkOptionNames } from '../../errors/options.js';
import { invalidArgument } from '../../errors/mortise-error.js';
import { addScaled, lengthOf, scale, type Vector3 } from '../../math/vector.js';
import type { MeshData } from '../mesh-data.js';
import { around, checkCounts, checkSizes, MeshBuilder } from './mesh-builder.js';

/** The options of `createIcosphere`. */
export interface IcosphereOptions {
  /** 0.5 if left out. */
  readonly radius?: number;
  /** From 0 to 8. Each turns a face into four, starting from 20. 3 if left out. */
  readonly subdivisions?: number;
}

/**
 * A sphere of nearly equal triangles, mapped as `createSphere` is. Faces that cross the seam have
 * u a little above 1, so sample it with `repeat`.
 *
 * @example
 * const rock = createIcosphere({ subdivisions: 1 });
 */
export function createIcosphere(options: IcosphereOptions = {}): MeshData {
  checkOptionNames('createIcosphere', options, ['radius', 'subdivisions']);
  const { radius = 0.5, subdivisions = 3 } = options;
  checkSizes('icosphere', { radius });
  checkCounts('icosphere', 0, { subdivisions });
  if (subdivisions > 8) {
    throw invalidArgument("The icosphere's subdivisions", '8 or fewer', subdivisions);
  }
  const builder = new MeshBuilder();
  const vertices = new Map<string, number>();
  const addFace = (face: Face, levels: number): void => {
    const [a, b, c] = face;
    if (levels > 0) {
      const [ab, bc, ca] = [halfway(a, b), halfway(b, c), halfway(c, a)];
      const parts: Face[] = [
        [a, ab, ca],
        [ab, b, bc],
        [ca, bc, c],
        [ab, bc, ca],
      ];
      for (const part of parts) addFace(part, levels - 1);
      return;
    }
    const [first, second, third] = longitudes(face).map((u, corner) => {
      const point = face[corner];
      const v = Math.acos(point[1]) / Math.PI;
      const key = `${u} ${v}`;
      const vertex = vertices.get(key) ?? builder.vertex(scale(point, radius), point, u, v);
      vertices.set(key, vertex);
      return vertex;
    });
    builder.triangle(first, second, third);
  };
  for (const face of icosahedron()) addFace(face, subdivisions);
  return builder.build();
}

type Face = [Vector3, Vector3, Vector3];

/** With a vertex at each pole, and ten between that zigzag round the equator. */
function icosahedron(): Face[] {
  const belt = (step: number): Vector3 => {
    const [x, z] = around(step, 10);
    return scale([2 * x, step % 2 ? -1 : 1, 2 * z], 1 / Math.sqrt(5));
  };
  return [0, 2, 4, 6, 8].flatMap((step): Face[] => [
    [[0, 1, 0], belt(step), belt(step + 2)],
    [belt(step), belt(step + 1), belt(step + 2)],
    [belt(step + 2), belt(step + 1), belt(step + 3)],
    [[0, -1, 0], belt(step + 3), belt(step + 1)],
  ]);
}

function halfway(a: Vector3, b: Vector3): Vector3 {
  const sum = addScaled(a, b, 1);
  return scale(sum, 1 / lengthOf(sum));
}

/** The u of each corner, with no jump at the seam. A pole takes the mean of the other two. */
function longitudes(face: Face): number[] {
  const raw = face.map(([x, , z]) =>
    x || z ? (0.5 + Math.atan2(x, z) / (2 * Math.PI)) % 1 : undefined,
  );
  const known = raw.filter((u) => u !== undefined);
  const highest = Math.max(...known);
  const unwrap = (u: number) => (highest - u > 0.5 ? u + 1 : u);
  return raw.map((u) => (u === undefined ? (unwrap(known[0]) + unwrap(known[1])) / 2 : unwrap(u)));
}
