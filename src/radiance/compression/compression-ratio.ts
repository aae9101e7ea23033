import type { CompressedTransfer } from '../transfer.js';

type Counts = Pick<
  CompressedTransfer,
  'order' | 'channels' | 'samples' | 'texels' | 'clusters' | 'components'
>;

/**
 * The bytes of the coefficients that were compressed, over the bytes of all the compressed arrays:
 * `vectors`, `clusterOf`, `weights` and `texels.used`.
 */
export function compressionRatio(compressed: Counts): number {
  const { order, channels, samples, texels, clusters, components } = compressed;
  const vectorBytes = channels * order * order * Float32Array.BYTES_PER_ELEMENT;
  const sampleBytes = (1 + components) * Int16Array.BYTES_PER_ELEMENT + (texels ? 1 : 0);
  return (
    (samples * vectorBytes) / (clusters * (1 + components) * vectorBytes + samples * sampleBytes)
  );
}
