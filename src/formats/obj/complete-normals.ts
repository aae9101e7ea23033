import { angleBetween } from '../../geometry/corners.js';
import {
  addScaled,
  cross,
  directionOf,
  subtract,
  vectorAt,
  type Vector3,
} from '../../math/vector.js';
import { NONE, type ObjElement, type ObjPart, type ObjVertices } from './obj-file.js';

/**
 * Gives a normal to each corner of a face that lacks one: the face's own, or in a smoothing group
 * the mean of that group's faces at the vertex, weighted by their angles, whatever part they are in.
 */
export function completeNormals(
  parts: readonly ObjPart[],
  { positions, normals }: ObjVertices,
): void {
  const given = normals.length;
  /** The index of a normal, by smoothing group and vertex. */
  const shared = new Map<number, number>();
  const isUsable = (normal: number): boolean =>
    normal !== NONE && vectorAt(normals, normal).some((value) => value !== 0);
  const append = (normal: Vector3): number => normals.push(...normal) / 3 - 1;

  function completeFace(corners: number[], { start, end, smoothing }: ObjElement): void {
    const lacking = [];
    for (let at = start; at < end; at += 3) if (!isUsable(corners[at + 2])) lacking.push(at);
    if (lacking.length === 0) return;
    const edge = (from: number, to: number): Vector3 =>
      subtract(vectorAt(positions, corners[to]), vectorAt(positions, corners[from]));
    let area: Vector3 = [0, 0, 0];
    for (let at = start + 6; at < end; at += 3) {
      area = addScaled(area, cross(edge(start, at - 3), edge(start, at)), 1);
    }
    const own = directionOf(area) ?? [0, 0, 0];
    const flat = smoothing ? NONE : append(own);
    for (const at of lacking) {
      corners[at + 2] = flat;
      if (!smoothing) continue;
      const key = (smoothing - 1) * positions.length + corners[at];
      const normal = shared.get(key) ?? append([0, 0, 0]);
      shared.set(key, normal);
      corners[at + 2] = normal;
      const angle = angleBetween(
        edge(at, at + 3 < end ? at + 3 : start),
        edge(at, (at > start ? at : end) - 3),
      );
      for (let axis = 0; axis < 3; axis++) normals[normal * 3 + axis] += own[axis] * angle;
    }
  }

  for (const { topology, elements, corners } of parts) {
    if (topology === 'triangles') for (const element of elements) completeFace(corners, element);
  }
  for (let at = given; at < normals.length; at += 3) {
    // A face with no area has no normal, and faces that are back to back have no mean.
    const unit = directionOf(vectorAt(normals, at / 3), 1e-9) ?? [0, 1, 0];
    for (let axis = 0; axis < 3; axis++) normals[at + axis] = unit[axis];
  }
}
