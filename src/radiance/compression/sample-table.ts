import { invalidArgument } from '../../errors/mortise-error.js';
import { gatherRows, indicesWhere } from '../../geometry/index-lists.js';
import { checkOrder } from '../harmonics/order.js';
import type { Transfer } from '../transfer.js';

/** The samples that count, as points. */
export interface SampleTable {
  readonly count: number;
  /** The dimensions of each: all the coefficients of all its channels. */
  readonly size: number;
  readonly values: Float32Array;
  /** For each point, its sample in the transfer. */
  readonly sources: Uint32Array;
  /** The sum of the squares of the values. */
  readonly energy: number;
}

/** Checks a transfer, and leaves out its unused texels. */
export function tabulateSamples(transfer: Transfer): SampleTable {
  if (!('coefficients' in Object(transfer))) {
    throw invalidArgument(
      'What is compressed',
      "the transfer of simulateTransfer's result",
      transfer,
    );
  }
  const { order, channels, samples, coefficients, texels } = transfer;
  checkOrder(order);
  if (![1, 3].includes(channels)) {
    throw invalidArgument("A transfer's channels", '1 or 3', channels);
  }
  const size = channels * order * order;
  const length = coefficients instanceof Float32Array ? coefficients.length : 'something else';
  if (!Number.isInteger(samples) || length !== samples * size) {
    const rule = `a Float32Array of ${size} for each of ${samples} samples`;
    throw invalidArgument("A transfer's coefficients", rule, length);
  }
  if (texels && texels.used.length !== samples) {
    throw invalidArgument(
      "The length of a transfer's texels.used",
      `${samples}`,
      texels.used.length,
    );
  }
  const sources = indicesWhere(samples, (sample) => texels?.used[sample] !== 0);
  const values = texels ? gatherRows(coefficients, size, sources, Float32Array) : coefficients;
  let energy = 0;
  for (let at = 0; at < values.length; at++) energy += values[at] * values[at];
  if (!Number.isFinite(energy)) {
    const at = values.findIndex((value) => !Number.isFinite(value));
    const what = `The coefficients of sample ${sources[Math.floor(at / size)]}`;
    throw invalidArgument(what, 'finite', values[at]);
  }
  return { count: sources.length, size, values, sources, energy };
}

/** The mean of some points. It is 0 if there are none. */
export function findMean({ size, values }: SampleTable, points: Uint32Array): Float64Array {
  const mean = new Float64Array(size);
  for (let member = 0; member < points.length; member++) {
    const start = points[member] * size;
    for (let at = 0; at < size; at++) mean[at] += values[start + at];
  }
  for (let at = 0; at < size; at++) mean[at] /= points.length || 1;
  return mean;
}

/** The square of the distance from a point to a place. */
export function distanceTo(table: SampleTable, point: number, place: Float64Array): number {
  const { size, values } = table;
  let sum = 0;
  for (let at = 0, from = point * size; at < size; at++, from++) {
    const gap = values[from] - place[at];
    sum += gap * gap;
  }
  return sum;
}
