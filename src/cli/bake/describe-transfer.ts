import type { Model } from '../../formats/model/model.js';
import { compressionRatio } from '../../radiance/compression/compression-ratio.js';
import { reconstruct } from '../../radiance/compression/decompress-transfer.js';
import type { CompressedTransfer } from '../../radiance/transfer.js';

export interface TransferFacts {
  readonly parts: number;
  readonly order: number;
  readonly perTexel: boolean;
  readonly samples: number;
  readonly clusters: number;
  readonly components: number;
  readonly relativeError: number;
  readonly ratio: number;
}

/** Sums up the transfer of all of a model's parts, if it has some. */
export function describeTransfer({ meshes }: Model): TransferFacts | undefined {
  const all = meshes.flatMap(({ parts }) => parts.flatMap(({ transfer }) => transfer ?? []));
  if (all.length === 0) return undefined;
  const sum = (of: (one: CompressedTransfer, at: number) => number): number =>
    all.reduce((total, one, at) => total + of(one, at), 0);
  const most = (name: 'order' | 'components'): number =>
    all.reduce((largest, one) => Math.max(largest, one[name]), 0);

  const energies = all.map(energyOf);
  const error = sum((one, at) => energies[at] * one.relativeError ** 2);
  const used = all.map(({ samples, texels }) => texels?.used.filter(Boolean).length ?? samples);
  const sizeOf = ({ order, channels }: CompressedTransfer): number => channels * order ** 2;
  // Unused texels are not stored, so they count on neither side.
  const packed = sum(
    (one, at) => (used[at] * sizeOf(one)) / compressionRatio({ ...one, samples: used[at] }) || 0,
  );
  return {
    parts: all.length,
    order: most('order'),
    perTexel: all.some(({ texels }) => texels),
    samples: sum((_, at) => used[at]),
    clusters: sum(({ clusters }) => clusters),
    components: most('components'),
    relativeError: error && Math.sqrt(error / sum((_, at) => energies[at])),
    ratio: packed && sum((one, at) => used[at] * sizeOf(one)) / packed,
  };
}

/** The sum of squares before compression, over three channels. What was lost is square to the rest. */
function energyOf(transfer: CompressedTransfer): number {
  const { order, channels, samples, texels, relativeError } = transfer;
  const values = new Float64Array(channels * order ** 2);
  let kept = 0;
  for (let sample = 0; sample < samples; sample++) {
    if (texels?.used[sample] === 0) continue;
    for (const value of reconstruct(transfer, sample, values)) kept += value * value;
  }
  return ((3 / channels) * kept) / Math.max(1 - relativeError ** 2, Number.EPSILON);
}
