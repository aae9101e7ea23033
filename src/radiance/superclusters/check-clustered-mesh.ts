import { invalidArgument } from '../../errors/mortise-error.js';
import { checkTriangles } from '../../geometry/check-mesh.js';
import type { MeshData } from '../../geometry/mesh-data.js';
import { checkCompressed } from '../compression/check-compressed.js';
import type { CompressedTransfer } from '../transfer.js';

/** Refuses all but triangles with a compressed sample for each vertex. */
export function checkClusteredMesh(
  owner: string,
  mesh: MeshData,
  compressed: CompressedTransfer,
): void {
  checkTriangles(mesh, owner);
  checkCompressed(compressed);
  const vertices = mesh.attributes.position.length / 3;
  const { samples, texels } = compressed;
  if (!texels && samples === vertices) return;
  throw invalidArgument(
    `The transfer of ${owner}`,
    `a sample for each of the mesh's ${vertices} vertices`,
    `${samples} ${texels ? 'texels' : 'samples'}`,
  );
}
