// Clustered principal component analysis (Sloan, Hall, Hart and Snyder, 2003).
import { invalidArgument, unknownName } from '../../errors/mortise-error.js';
import { checkOptionNames } from '../../errors/options.js';
import { checkWhole } from '../../imaging/check-whole.js';
import type { CompressedTransfer, Transfer } from '../transfer.js';
import { errorWith, fitCluster, type Cluster } from './cluster.js';
import { compressionRatio } from './compression-ratio.js';
import { refineClusters } from './refine-clusters.js';
import { tabulateSamples, type SampleTable } from './sample-table.js';
import { splitClusters } from './split-clusters.js';
import { storeClusters } from './store-clusters.js';

export interface CompressOptions {
  /** The most clusters, from 1 to 65,536. If left out, one for each 256 samples, up to 256. */
  readonly clusters?: number;
  /**
   * Weights for each sample, from 0; no more are kept than it has coefficients. If left out, the
   * fewest for an error of 2%, or as many as leave a ratio of 4, but always enough for 5%.
   */
  readonly components?: number;
  /** `'high'`, the default, also moves samples to the clusters that reconstruct them best. */
  readonly quality?: 'fast' | 'high';
  /** A whole number, 0 if left out. The same input and seed give the same result. */
  readonly seed?: number;
}

const MOST_CLUSTERS = 65_536;
const SAMPLES_PER_CLUSTER = 256;
const MOST_DEFAULT_CLUSTERS = 256;
const GOOD_ERROR = 0.02;
/** Just under 5%, which leaves room for rounding. */
const WORST_ERROR = 0.0499;
const GOOD_RATIO = 4;
/** Large input gets fewer rounds of refinement: about this many products of a sample and an axis. */
const WORK = 4e8;

/**
 * Stores each sample as a cluster and a few weights, and says what error that adds.
 *
 * @example
 * const compressed = compressTransfer(transfer);
 * console.log(compressionRatio(compressed), compressed.relativeError);
 */
export function compressTransfer(
  transfer: Transfer,
  options: CompressOptions = {},
): CompressedTransfer {
  checkOptions(options);
  const table = tabulateSamples(transfer);
  const { clusters: most = defaultClusters(table), quality = 'high', seed = 0 } = options;
  const fit = (clusters: readonly Pick<Cluster, 'points'>[], components: number) =>
    clusters.map(({ points }) => fitCluster(table, points, components));
  const refine = (clusters: readonly Pick<Cluster, 'points'>[], components: number) =>
    refineClusters(
      table,
      fit(clusters, components),
      quality === 'high' ? roundsFor(table, components) : 0,
    );

  const split = splitClusters(table, most, seed).map((points) => ({ points }));
  if (options.components !== undefined) {
    return storeClusters(transfer, table, refine(split, Math.min(options.components, table.size)));
  }

  const fewestFor = (clusters: readonly Pick<Cluster, 'points'>[], error: number) => {
    const measured = fit(clusters, 1);
    let components = 0;
    while (errorWith(table, measured, components) > error) components++;
    return components;
  };
  const ratioWith = (components: number) =>
    compressionRatio({ ...transfer, clusters: split.length, components });
  let components = fewestFor(split, GOOD_ERROR);
  while (components > 0 && ratioWith(components) < GOOD_RATIO) components--;
  let clusters = refine(split, components);
  if (errorWith(table, clusters, components) > WORST_ERROR) {
    clusters = refine(clusters, fewestFor(clusters, WORST_ERROR));
  }
  return storeClusters(transfer, table, clusters);
}

function defaultClusters({ count }: SampleTable): number {
  return Math.min(Math.max(Math.floor(count / SAMPLES_PER_CLUSTER), 1), MOST_DEFAULT_CLUSTERS);
}

function roundsFor({ count, size }: SampleTable, components: number): number {
  return Math.min(Math.max(Math.floor(WORK / (count * size * (components + 4))), 2), 16);
}

function checkOptions(options: CompressOptions): void {
  checkOptionNames('compressTransfer', options, ['clusters', 'components', 'quality', 'seed']);
  const { clusters = 1, components = 0, quality = 'high', seed = 0 } = options;
  checkWhole('The number of clusters', clusters, 1, MOST_CLUSTERS);
  if (!(Number.isInteger(components) && components >= 0)) {
    throw invalidArgument('The number of components', 'a whole number, 0 or more', components);
  }
  const qualities = ['fast', 'high'];
  if (!qualities.includes(quality)) throw unknownName('quality', quality, qualities);
  if (!Number.isInteger(seed)) throw invalidArgument('A seed', 'a whole number', seed);
}
