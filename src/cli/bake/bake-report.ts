import type { Model } from '../../formats/model/model.js';
import { groupClusters } from '../../radiance/superclusters/group-clusters.js';
import { describeTransfer } from './describe-transfer.js';

/** What `bake --json` says of its result. */
export function bakeReport(model: Model, maxClusters: number | undefined): object {
  let [superclusters, redrawnFaces] = [0, 0];
  for (const { data, transfer } of model.meshes.flatMap(({ parts }) => parts)) {
    if (!transfer) continue;
    // Texels are always drawn in one call.
    const grouping = transfer.texels ? undefined : groupClusters(data, transfer, { maxClusters });
    superclusters += grouping?.groups ?? 1;
    redrawnFaces += grouping?.redrawnFaces ?? 0;
  }
  return { ...describeTransfer(model), superclusters, redrawnFaces };
}
