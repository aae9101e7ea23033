import type { CompressedTransfer } from '../../radiance/transfer.js';

/** In place of a cluster. */
export const UNUSED_TEXEL = 0x10000;

/** A sample is its cluster, and then its weights in pairs. */
export function sampleWords({ components }: CompressedTransfer): number {
  return 1 + Math.ceil(components / 2);
}

export function transferWords(transfer: CompressedTransfer): number {
  return transfer.samples * sampleWords(transfer) + transfer.vectors.length;
}

/** The samples, and then the vectors. */
export function packTransfer(transfer: CompressedTransfer): Uint32Array {
  const { samples, components, clusterOf, weights, vectors, texels } = transfer;
  const stride = sampleWords(transfer);
  const words = new Uint32Array(transferWords(transfer));
  const halves = new Int16Array(words.buffer);
  for (let sample = 0; sample < samples; sample++) {
    words[sample * stride] = texels?.used[sample] === 0 ? UNUSED_TEXEL : clusterOf[sample];
    for (let component = 0; component < components; component++) {
      halves[(sample * stride + 1) * 2 + component] = weights[sample * components + component];
    }
  }
  new Float32Array(words.buffer).set(vectors, samples * stride);
  return words;
}
