// Clustered principal component analysis (Sloan, Hall, Hart and Snyder, 2003).
import { checkWhole } from '../../errors/check-whole.js';
import { invalidArgument, unknownName } from '../../errors/mortise-error.js';
import { checkOptionNames } from '../../errors/options.js';
import type { CompressedTransfer, Transfer } from '../transfer.js';
import { errorWith, fitCluster } from './cluster.js';
import { compressionRatio } from './compression-ratio.js';
import { refineClusters } from './refine-clusters.js';
import { tabulateSamples, type SampleTable } from './sample-table.js';
import { splitClusters } from './split-clusters.js';
import { storeClusters } from './store-clusters.js';

/** The options of `compressTransfer`. */
export interface CompressOptions {
  /** The most clusters, from 1 to 65,536. If left out, it depends on the samples. */
  readonly clusters?: number;
  /**
   * Weights for each sample, from 0; no more are kept than it has coefficients. If left out, the
   * fewest for an error of 2%, or fewer if that gives a ratio of 4 with an error of at most 5%.
   */
  readonly components?: number;
  /** `'high'`, the default, also moves samples to the clusters that reconstruct them best. */
  readonly quality?: 'fast' | 'high';
  /** A whole number, 0 if left out. The same input and seed give the same result. */
  readonly seed?: number;
}

const MOST_CLUSTERS = 65_536;
const SAMPLES_PER_CLUSTER = 256;
/** Smaller clusters often fit better in the same bytes, but cost more in each frame. */
const SAMPLES_PER_SMALL_CLUSTER = 100;
const MOST_COUNTED_SAMPLES = 65_536;
const GOOD_ERROR = 0.02;
const WORST_ERROR = 0.05;
const GOOD_RATIO = 4;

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
  const { clusters, components, quality = 'high', seed = 0 } = options;
  const split = (each: number) => splitClusters(table, clusters ?? clustersOf(table, each), seed);
  const compress = (parts: readonly Uint32Array[], kept: number) => {
    const fitted = parts.map((points) => fitCluster(table, points, kept));
    const refined = quality === 'high' ? refineClusters(table, fitted) : fitted;
    return storeClusters(transfer, table, refined);
  };
  const compressWithinRatio = (parts: readonly Uint32Array[]) => {
    const ratioWith = (kept: number) =>
      compressionRatio({ ...transfer, clusters: parts.length, components: kept });
    let kept = componentsForGoodError(table, parts);
    while (kept > 0 && ratioWith(kept) < GOOD_RATIO) kept--;
    const compressed = compress(parts, kept);
    return compressed.relativeError <= WORST_ERROR ? compressed : undefined;
  };

  const parts = split(SAMPLES_PER_CLUSTER);
  if (components !== undefined) return compress(parts, Math.min(components, table.size));
  return (
    compressWithinRatio(parts) ??
    (clusters ? undefined : compressWithinRatio(split(SAMPLES_PER_SMALL_CLUSTER))) ??
    compress(parts, componentsForGoodError(table, parts))
  );
}

function componentsForGoodError(table: SampleTable, parts: readonly Uint32Array[]): number {
  const clusters = parts.map((points) => fitCluster(table, points, 1));
  let components = 0;
  while (errorWith(table, clusters, components) > GOOD_ERROR) components++;
  return components;
}

function clustersOf({ count }: SampleTable, samplesEach: number): number {
  return Math.max(Math.floor(Math.min(count, MOST_COUNTED_SAMPLES) / samplesEach), 1);
}

function checkOptions(options: CompressOptions): void {
  checkOptionNames('compressTransfer', options, ['clusters', 'components', 'quality', 'seed']);
  const { clusters = 1, components = 0, quality = 'high', seed = 0 } = options;
  checkWhole('The number of clusters', clusters, 1, MOST_CLUSTERS);
  checkWhole('The number of components', components, 0);
  const qualities = ['fast', 'high'];
  if (!qualities.includes(quality)) throw unknownName('quality', quality, qualities);
  if (!Number.isInteger(seed)) throw invalidArgument('A seed', 'a whole number', seed);
}
