import { cross } from '../../math/vector.js';
import { mirrorVectors } from './mirror.js';
import { readFaces, type Faces } from './read-faces.js';
import { Values } from './values.js';
import type { XFile } from './x-file.js';
import type { XObject } from './x-object.js';

export interface Normals {
  /** Mirrored, of any length. */
  readonly vectors: Float32Array;
  /** Which one each corner of the mesh has. */
  readonly corners: Uint32Array;
}

/** Reads `MeshNormals`, which has faces of its own. An empty one gives nothing. */
export function readNormals(
  file: XFile,
  object: XObject,
  mesh: Faces,
  vertexCount: number,
): Normals | undefined {
  const values = new Values(file, object);
  const count = values.count('normals', 3);
  const vectors = new Float32Array(values.run(count * 3));
  const own = readFaces(values, 'normal', count);
  values.end();
  if (count === 0) return undefined;
  const { starts, corners } = own.starts.length === 1 && count === vertexCount ? mesh : own;
  if (starts.length !== mesh.starts.length || starts.some((at, face) => at !== mesh.starts[face])) {
    throw file.fault(object, "has faces that differ from its mesh's");
  }
  return { vectors: mirrorVectors(vectors), corners };
}

/**
 * Unit normals for every corner. Where the file gives none, or one with no direction, it is the
 * mean of the faces that share the vertex, as D3DX computes it.
 */
export function completeNormals(
  given: Normals | undefined,
  position: Float32Array,
  faces: Faces,
): Normals {
  const usable = given ? normalizeEach(given.vectors) : [];
  if (given?.corners.every((normal) => usable[normal])) return given;
  const vectors = new Float32Array(usable.length * 3 + position.length);
  if (given) vectors.set(given.vectors);
  vectors.set(smoothNormals(position, faces), usable.length * 3);
  const corners = faces.corners.map((vertex, at) =>
    given && usable[given.corners[at]] ? given.corners[at] : usable.length + vertex,
  );
  return { vectors, corners };
}

function smoothNormals(position: Float32Array, { starts, corners }: Faces): Float64Array {
  const sums = new Float64Array(position.length);
  for (let face = 0; face + 1 < starts.length; face++) {
    const polygon = corners.subarray(starts[face], starts[face + 1]);
    const edgeTo = (corner: number) =>
      [0, 1, 2].map(
        (axis) => position[polygon[corner] * 3 + axis] - position[polygon[0] * 3 + axis],
      );
    const area = [0, 0, 0];
    for (let corner = 2; corner < polygon.length; corner++) {
      // The positions are mirrored, and the corners not yet turned round.
      cross(edgeTo(corner), edgeTo(corner - 1)).forEach((part, axis) => (area[axis] += part));
    }
    for (const vertex of polygon) area.forEach((part, axis) => (sums[vertex * 3 + axis] += part));
  }
  normalizeEach(sums);
  return sums;
}

/** Says which had a direction. The others now point up. */
function normalizeEach(vectors: Float32Array | Float64Array): boolean[] {
  const usable = [];
  for (let at = 0; at < vectors.length; at += 3) {
    const length = Math.sqrt(vectors[at] ** 2 + vectors[at + 1] ** 2 + vectors[at + 2] ** 2);
    const hasDirection = length > 0 && length < Infinity;
    if (hasDirection) for (let axis = 0; axis < 3; axis++) vectors[at + axis] /= length;
    else vectors.set([0, 1, 0], at);
    usable.push(hasDirection);
  }
  return usable;
}
