import type { CompressedTransfer, Transfer } from '../transfer.js';
import { project, type Cluster } from './cluster.js';
import { reconstruct, WEIGHT_ONE } from './decompress-transfer.js';
import { distanceTo, type SampleTable } from './sample-table.js';

/** Rounds clusters to their stored form, and measures the error of that. */
export function storeClusters(
  { order, channels, samples, texels }: Transfer,
  table: SampleTable,
  clusters: readonly Cluster[],
): CompressedTransfer {
  const { size, sources, energy } = table;
  const components = clusters[0].basis.length / size;
  const vectors = new Float32Array(clusters.length * (1 + components) * size);
  const clusterOf = new Uint16Array(samples);
  const weights = new Int16Array(samples * components);
  const stored = { components, vectors, clusterOf, weights };
  const scratch = new Float64Array(size);
  const place = new Float64Array(components);
  let error = 0;

  clusters.forEach((cluster, index) => {
    // Each axis is as long as its largest weight, so the weights use all their bits.
    const extents = new Float64Array(components);
    for (const point of cluster.points) {
      project(table, point, cluster, scratch, place);
      for (let axis = 0; axis < components; axis++) {
        extents[axis] = Math.max(extents[axis], Math.abs(place[axis]));
      }
    }
    const start = index * (1 + components) * size;
    const basis = cluster.basis.map((value, at) => value * extents[Math.floor(at / size)]);
    vectors.set(cluster.mean, start);
    vectors.set(basis, start + size);

    for (const point of cluster.points) {
      const sample = sources[point];
      clusterOf[sample] = index;
      project(table, point, cluster, scratch, place);
      for (let axis = 0; axis < components; axis++) {
        const share = place[axis] / (extents[axis] || 1);
        weights[sample * components + axis] = Math.round(share * WEIGHT_ONE);
      }
      error += distanceTo(table, point, reconstruct(stored, sample, scratch));
    }
  });
  return {
    order,
    channels,
    samples,
    ...(texels && { texels }),
    clusters: clusters.length,
    ...stored,
    relativeError: energy && Math.sqrt(error / energy),
  };
}
