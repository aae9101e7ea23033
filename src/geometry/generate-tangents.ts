// After Mikkelsen, "Simulation of Wrinkled Surfaces Revisited", 2008.
import { MortiseError } from '../errors/mortise-error.js';
import {
  addScaled,
  cross,
  directionOf,
  dot,
  lengthOf,
  scale,
  vectorAt,
  type Vector3,
} from '../math/vector.js';
import { checkTriangles } from './check-mesh.js';
import { angleBetween, cornerAfter, edgesAt, withCornerAttribute } from './corners.js';
import { findEqualVertices } from './find-equal-vertices.js';
import type { MeshData } from './mesh-data.js';

/** The options of `generateTangents`. */
export interface TangentOptions {
  /** The attribute by which the normal map is read. `'uv0'` if left out. */
  readonly uv?: 'uv0' | 'uv1';
}

/**
 * The mesh with new tangents, as glTF has them: the tangent points to the right of the texture,
 * and the bitangent to its top. Vertices are split where mirrored UVs meet.
 *
 * @example
 * const bumpy = generateTangents(createTorus());
 */
export function generateTangents(mesh: MeshData, { uv = 'uv0' }: TangentOptions = {}): MeshData {
  checkTriangles(mesh, 'generateTangents');
  const { indices } = mesh;
  const { position, normal: normals, [uv]: uvs } = mesh.attributes;
  if (!normals || !uvs) {
    const lack = normals ? uv : 'normal. Call generateNormals first';
    throw new MortiseError('invalid-argument', `For generateTangents, the mesh needs ${lack}.`);
  }
  const equals = findEqualVertices([position, normals, uvs], position.length / 3);
  const normalOf = (vertex: number): Vector3 => directionOf(vectorAt(normals, vertex)) ?? [0, 1, 0];
  // Each vertex has a sum for either sign of w.
  const slotOf = (vertex: number, sign: number) => equals[vertex] * 2 + (sign < 0 ? 1 : 0);
  const sums = new Float64Array(equals.length * 6);
  const signs = new Int8Array(indices.length);

  indices.forEach((vertex, corner) => {
    const change = (steps: number, part: number) =>
      uvs[indices[cornerAfter(corner, steps)] * 2 + part] - uvs[vertex * 2 + part];
    const [first, second] = edgesAt(mesh, corner);
    const turn = Math.sign(change(1, 0) * change(2, 1) - change(2, 0) * change(1, 1));
    const right = addScaled(scale(first, change(2, 1) * turn), second, -change(1, 1) * turn);
    const up = addScaled(scale(first, change(2, 0) * turn), second, -change(1, 0) * turn);
    const normal = normalOf(vertex);
    const tangent = directionOf(flatten(right, normal), 1e-9 * lengthOf(right));
    if (!tangent) return;
    signs[corner] = Math.sign(dot(cross(normal, tangent), up));
    if (!signs[corner]) return;
    const slot = slotOf(vertex, signs[corner]);
    const angle = angleBetween(flatten(first, normal), flatten(second, normal));
    sums.set(addScaled(vectorAt(sums, slot), tangent, angle), slot * 3);
  });

  const meanAt = (vertex: number, sign: number) =>
    directionOf(vectorAt(sums, slotOf(vertex, sign)), 1e-9);
  const tangents = new Float32Array(indices.length * 4);
  indices.forEach((vertex, corner) => {
    // A face with degenerate UVs borrows from its neighbours, if they have anything to lend.
    const sign = signs[corner] || (!meanAt(vertex, 1) && meanAt(vertex, -1) ? -1 : 1);
    tangents.set(meanAt(vertex, sign) ?? anyPerpendicular(normalOf(vertex)), corner * 4);
    tangents[corner * 4 + 3] = sign;
  });
  return withCornerAttribute(mesh, 'tangent', tangents, [1, 0, 0, 1]);
}

function flatten(vector: Vector3, normal: Vector3): Vector3 {
  return addScaled(vector, normal, -dot(vector, normal));
}

function anyPerpendicular(normal: Vector3): Vector3 {
  const across = flatten(Math.abs(normal[0]) < 0.9 ? [1, 0, 0] : [0, 1, 0], normal);
  return scale(across, 1 / lengthOf(across));
}
