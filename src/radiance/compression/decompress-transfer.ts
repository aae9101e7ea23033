import type { CompressedTransfer, Transfer } from '../transfer.js';
import { checkCompressed } from './check-compressed.js';

/** The stored weight that stands for 1. */
export const WEIGHT_ONE = 32_767;

/** The transfer that compressed transfer stands for. Unused texels are 0. */
export function decompressTransfer(compressed: CompressedTransfer): Transfer {
  checkCompressed(compressed);
  const { order, channels, samples, texels } = compressed;
  const size = channels * order * order;
  const coefficients = new Float32Array(samples * size);
  const scratch = new Float64Array(size);
  for (let sample = 0; sample < samples; sample++) {
    if (texels?.used[sample] === 0) continue;
    coefficients.set(reconstruct(compressed, sample, scratch), sample * size);
  }
  return { order, channels, samples, coefficients, ...(texels && { texels }) };
}

/** Writes one sample's coefficients to `out`, which is just long enough. */
export function reconstruct(
  stored: Pick<CompressedTransfer, 'components' | 'vectors' | 'clusterOf' | 'weights'>,
  sample: number,
  out: Float64Array,
): Float64Array {
  const { components, vectors, clusterOf, weights } = stored;
  const size = out.length;
  let from = clusterOf[sample] * (1 + components) * size;
  for (let at = 0; at < size; at++) out[at] = vectors[from++];
  for (let axis = 0; axis < components; axis++) {
    const weight = weights[sample * components + axis] / WEIGHT_ONE;
    for (let at = 0; at < size; at++) out[at] += weight * vectors[from++];
  }
  return out;
}
