import { addScaled, dot, subtract, vectorAt, type Vector3 } from '../math/vector.js';
import type { Containment, Frustum } from './frustum.js';
import { cornersPerFace } from './index-lists.js';
import type { MeshData } from './mesh-data.js';

/** Where the triangles, lines or points of a mesh lie, exactly. The frustum is in its space. */
export function classifyMesh(frustum: Frustum, mesh: MeshData): Containment {
  const { attributes, indices } = mesh;
  const { position } = attributes;
  // For each vertex, a bit for each plane that it is outside.
  const codes = new Uint8Array(position.length / 3).map((_, vertex) => {
    let code = 0;
    for (let plane = 0; plane < 6; plane++) {
      let distance = frustum[plane * 4 + 3];
      for (let axis = 0; axis < 3; axis++) {
        distance += frustum[plane * 4 + axis] * position[vertex * 3 + axis];
      }
      if (distance < 0) code |= 1 << plane;
    }
    return code;
  });
  if (indices.length > 0 && indices.every((vertex) => codes[vertex] === 0)) return 'inside';

  const corners = cornersPerFace(mesh);
  for (let first = 0; first < indices.length; first += corners) {
    let shared = 63;
    for (let corner = 0; corner < corners; corner++) shared &= codes[indices[first + corner]];
    if (shared !== 0) continue;
    let polygon = Array.from(indices.subarray(first, first + corners), (vertex) =>
      vectorAt(position, vertex),
    );
    for (let at = 0; at < frustum.length; at += 4) {
      polygon = clip(polygon, vectorAt(frustum.subarray(at), 0), frustum[at + 3]);
    }
    if (polygon.length > 0) return 'crossing';
  }
  return 'outside';
}

/** Sutherland and Hodgman's step: the part of a convex polygon on the inner side of a plane. */
function clip(polygon: readonly Vector3[], normal: Vector3, offset: number): Vector3[] {
  return polygon.flatMap((point, index) => {
    const next = polygon[(index + 1) % polygon.length];
    const here = dot(normal, point) + offset;
    const there = dot(normal, next) + offset;
    const kept = here >= 0 ? [point] : [];
    if (here >= 0 === there >= 0) return kept;
    return [...kept, addScaled(point, subtract(next, point), here / (here - there))];
  });
}
