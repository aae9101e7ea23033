import { checkWhole } from '../../errors/check-whole.js';
import { checkOptionNames } from '../../errors/options.js';
import type { MeshData } from '../../geometry/mesh-data.js';
import type { CompressedTransfer } from '../transfer.js';
import { countRedraws, findBorders } from './borders.js';
import { checkClusteredMesh } from './check-clustered-mesh.js';
import { growGroups } from './grow-groups.js';
import { swapClusters } from './swap-clusters.js';

/** The options of `groupClusters`. */
export interface GroupClustersOptions {
  /** The most clusters in a group, which is one draw call. 16 if left out. */
  readonly maxClusters?: number;
}

/** Clusters in groups, which are also called superclusters. */
export interface ClusterGrouping {
  /** How many there are: the fewest that hold all the clusters. */
  readonly groups: number;
  /** Each cluster's group. */
  readonly groupOf: Uint16Array;
  /** The faces of all the groups, less those of the mesh. One in three groups counts twice. */
  readonly redrawnFaces: number;
}

/** Groups are grown from up to this many first clusters, and from fewer if there are many borders. */
const MOST_STARTS = 8;
const BORDERS_IN_ALL_STARTS = 50_000;

/**
 * Groups the clusters of per-vertex transfer into draw calls, so that few faces are in more than
 * one. It never redraws more than taking the clusters in order would.
 *
 * @example
 * const pieces = splitByGroup(mesh, compressed, groupClusters(mesh, compressed, { maxClusters: 8 }));
 */
export function groupClusters(
  mesh: MeshData,
  compressed: CompressedTransfer,
  options: GroupClustersOptions = {},
): ClusterGrouping {
  checkOptionNames('groupClusters', options, ['maxClusters']);
  const { maxClusters = 16 } = options;
  checkWhole('maxClusters', maxClusters, 1);
  checkClusteredMesh('groupClusters', mesh, compressed);
  const { clusters, clusterOf } = compressed;
  const groups = Math.ceil(clusters / maxClusters);
  const bordersOf = findBorders(mesh.indices, clusterOf, clusters);
  const borders = new Set(bordersOf.flat());

  const tries: Int32Array[] = [
    Int32Array.from({ length: clusters }, (_, at) => Math.floor(at / maxClusters)),
  ];
  const starts = Math.min(Math.ceil(BORDERS_IN_ALL_STARTS / borders.size), MOST_STARTS, clusters);
  for (let start = 0; start < starts && groups > 1; start++) {
    tries.push(growGroups(bordersOf, maxClusters, Math.floor((start * clusters) / starts)));
  }
  return tries
    .map((groupOf) => {
      swapClusters(bordersOf, maxClusters, groupOf);
      const redrawnFaces = countRedraws(borders, groupOf);
      return { groups, groupOf: Uint16Array.from(groupOf), redrawnFaces };
    })
    .reduce((best, next) => (next.redrawnFaces < best.redrawnFaces ? next : best));
}
