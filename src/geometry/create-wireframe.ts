import { checkTriangles } from './check-mesh.js';
import type { MeshData } from './mesh-data.js';
import { narrowestIndices } from './narrowest-indices.js';

/**
 * A line for each edge of a mesh's triangles, once however many share it. The attributes are
 * shared, not copied, so the lines bend and morph as the triangles do.
 *
 * @example
 * const lines = new Mesh(createWireframe(createSphere()));
 */
export function createWireframe(mesh: MeshData): MeshData {
  checkTriangles(mesh, 'createWireframe');
  const { attributes, indices } = mesh;
  const vertexCount = attributes.position.length / 3;
  const after = (corner: number): number => indices[corner % 3 === 2 ? corner - 2 : corner + 1];

  // The edges, as a linked list of corners for each lower end.
  const first = new Int32Array(vertexCount).fill(-1);
  const next = new Int32Array(indices.length);
  for (let corner = indices.length - 1; corner >= 0; corner--) {
    const low = Math.min(indices[corner], after(corner));
    next[corner] = first[low];
    first[low] = corner;
  }

  const joinedTo = new Int32Array(vertexCount).fill(-1);
  const lines = narrowestIndices(indices.length * 2, vertexCount);
  let length = 0;
  for (let low = 0; low < vertexCount; low++) {
    for (let corner = first[low]; corner >= 0; corner = next[corner]) {
      const high = Math.max(indices[corner], after(corner));
      if (high === low || joinedTo[high] === low) continue;
      joinedTo[high] = low;
      lines[length++] = low;
      lines[length++] = high;
    }
  }
  return { attributes, indices: lines.slice(0, length), topology: 'lines' };
}
