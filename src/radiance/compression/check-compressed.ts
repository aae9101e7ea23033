import { invalidArgument } from '../../errors/mortise-error.js';
import type { CompressedTransfer } from '../transfer.js';

/** Refuses compressed transfer whose arrays do not fit its counts. */
export function checkCompressed(compressed: CompressedTransfer): void {
  const given = compressed as Partial<CompressedTransfer> | undefined;
  if (!given?.clusterOf) {
    const rule = 'what compressTransfer gives';
    throw invalidArgument('The transfer', rule, given && 'uncompressed');
  }
  const { order, channels, samples, clusters, components, clusterOf } = compressed;
  const lengths = [
    ['vectors', clusters * (1 + components) * channels * order * order],
    ['clusterOf', samples],
    ['weights', samples * components],
  ] as const;
  for (const [name, expected] of lengths) {
    const { length } = compressed[name];
    if (length === expected) continue;
    throw invalidArgument(`The length of compressed transfer's ${name}`, `${expected}`, length);
  }
  const stray = clusterOf.findIndex((cluster) => cluster >= clusters);
  if (stray < 0) return;
  throw invalidArgument(`The cluster of sample ${stray}`, `below ${clusters}`, clusterOf[stray]);
}
