import { findEqualVertices } from '../find-equal-vertices.js';
import type { MeshData } from '../mesh-data.js';

/** Attributes that follow the facets of a flat-shaded mesh. */
const FACING = /^(normal|tangent|binormal|morph\d+(Normal|Tangent))$/;
/** Facets that meet more sharply than this cosine, of 80°, have a seam between them. */
const CREASE = 0.17;
const SAME_NORMAL = 1e-4;

/**
 * For each vertex, the first of its wedge: those at one position with no seam between them. They
 * are equal, or differ only as neighbouring facets of a flat-shaded surface do.
 *
 * @param originals For each vertex, the first that is equal to it.
 */
export function findWedges(mesh: MeshData, originals: Uint32Array): Uint32Array {
  const { normal, tangent } = mesh.attributes;
  if (!normal) return originals;
  const smooth = findSmoothVertices(mesh.indices, normal, originals);
  if (originals.every((original) => smooth[original])) return originals;

  const others = Object.entries(mesh.attributes).flatMap(([name, values]) =>
    values && !FACING.test(name) ? [values] : [],
  );
  if (tangent) others.push(Float32Array.from(originals, (_, vertex) => tangent[vertex * 4 + 3]));
  const groups = findEqualVertices(others, originals.length);
  const firstInGroup = new Int32Array(originals.length).fill(-1);
  const nextInGroup = new Int32Array(originals.length);
  const wedges = originals.slice();
  const cosine = (a: number, b: number) =>
    normal[a * 3] * normal[b * 3] +
    normal[a * 3 + 1] * normal[b * 3 + 1] +
    normal[a * 3 + 2] * normal[b * 3 + 2];
  for (let vertex = 0; vertex < originals.length; vertex++) {
    if (originals[vertex] !== vertex) wedges[vertex] = wedges[originals[vertex]];
    else if (!smooth[vertex] && cosine(vertex, vertex) > 0.5) {
      let first = firstInGroup[groups[vertex]];
      while (first >= 0 && cosine(first, vertex) < CREASE) first = nextInGroup[first];
      if (first >= 0) wedges[vertex] = first;
      else {
        nextInGroup[vertex] = firstInGroup[groups[vertex]];
        firstInGroup[groups[vertex]] = vertex;
      }
    }
  }
  return wedges;
}

/** Marks the vertices of faces across which the normal varies. */
function findSmoothVertices(
  indices: MeshData['indices'],
  normal: Float32Array,
  originals: Uint32Array,
): Uint8Array {
  const smooth = new Uint8Array(originals.length);
  for (let corner = 0; corner < indices.length; corner += 3) {
    const a = originals[indices[corner]];
    const b = originals[indices[corner + 1]];
    const c = originals[indices[corner + 2]];
    let spread = 0;
    for (let axis = 0; axis < 3; axis++) {
      const first = normal[a * 3 + axis];
      spread += Math.abs(normal[b * 3 + axis] - first) + Math.abs(normal[c * 3 + axis] - first);
    }
    if (spread > SAME_NORMAL) smooth[a] = smooth[b] = smooth[c] = 1;
  }
  return smooth;
}
