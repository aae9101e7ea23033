import { checkWhole } from '../../errors/check-whole.js';
import { invalidArgument } from '../../errors/mortise-error.js';
import type { MeshData } from '../../geometry/mesh-data.js';
import { extractFaces } from '../../geometry/remap-mesh.js';
import type { RemappedMesh } from '../../geometry/remapped-mesh.js';
import type { CompressedTransfer } from '../transfer.js';
import { checkClusteredMesh } from './check-clustered-mesh.js';
import type { ClusterGrouping } from './group-clusters.js';

/** One group's draw call: every face that has a vertex in one of its clusters. */
export interface GroupMesh extends RemappedMesh {
  /** The group's clusters, rising. */
  readonly clusters: Uint16Array;
  /** For each new vertex, its cluster's place in `clusters`, or 0 if it is not owned. */
  readonly clusterOf: Uint16Array;
  /** For each new vertex, 1 if its cluster is in this group, and 0 if another group lights it. */
  readonly owned: Uint8Array;
}

/**
 * A mesh for each group, in order. Drawn with the vertices that they do not own black, they add up
 * to the whole. Faces keep their order, and vertices every attribute.
 *
 * @example
 * for (const { mesh: piece, clusters } of splitByGroup(mesh, compressed, grouping)) draw(piece, clusters);
 */
export function splitByGroup(
  mesh: MeshData,
  compressed: CompressedTransfer,
  { groups, groupOf }: Pick<ClusterGrouping, 'groups' | 'groupOf'>,
): GroupMesh[] {
  checkClusteredMesh('splitByGroup', mesh, compressed);
  const { clusters, clusterOf } = compressed;
  if (groupOf.length !== clusters) {
    throw invalidArgument(
      'The length of groupOf',
      `${clusters}, one for each cluster`,
      groupOf.length,
    );
  }
  checkWhole('The number of groups', groups, 1, clusters);
  const clustersIn = Array.from({ length: groups }, (): number[] => []);
  const placeOf = Uint16Array.from(groupOf, (group, cluster) => {
    checkWhole(`The group of cluster ${cluster}`, group, 0, groups - 1);
    return clustersIn[group].push(cluster) - 1;
  });

  const facesIn = clustersIn.map((): number[] => []);
  mesh.indices.forEach((vertex, corner) => {
    const faces = facesIn[groupOf[clusterOf[vertex]]];
    const face = Math.floor(corner / 3);
    if (faces.at(-1) !== face) faces.push(face);
  });
  const faceLists = facesIn.map((faces) => Uint32Array.from(faces));
  return extractFaces(mesh, faceLists).map((piece, group) => {
    const old = Uint16Array.from(piece.vertexRemap, (vertex) => clusterOf[vertex]);
    const owned = Uint8Array.from(old, (cluster) => Number(groupOf[cluster] === group));
    return {
      ...piece,
      clusters: Uint16Array.from(clustersIn[group]),
      clusterOf: old.map((cluster, vertex) => (owned[vertex] ? placeOf[cluster] : 0)),
      owned,
    };
  });
}
