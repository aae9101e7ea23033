// The usual step of a mip chain, in one pass. It gives what `filterVolume` does.

import { TRACE, unweigh } from './alpha-weights.js';
import type { Settings } from './resample-options.js';
import { lightOfBytes } from './srgb-rows.js';
import type { RowSink, Volume } from './volume.js';

export function canHalve(source: Volume, target: Volume, { filter, srgb }: Settings): boolean {
  return (
    filter === 'box' &&
    source.width === target.width * 2 &&
    source.height === target.height * 2 &&
    source.depth * target.depth === 1 &&
    (source.data instanceof Uint8Array || (source.data instanceof Float32Array && !srgb))
  );
}

export function halvePicture(
  { width, height, data }: Volume,
  { srgb, weighed }: Settings,
  sink: RowSink,
): void {
  const row = new Float64Array(width * 2);
  const lights = srgb ? lightOfBytes() : undefined;
  for (let y = 0; y < height / 2; y++) {
    halveRows(data.subarray(y * width * 8, (y + 1) * width * 8), lights, weighed, row);
    if (weighed) unweigh(row);
    sink(row, y, 0);
  }
}

function halveRows(
  pair: Volume['data'],
  lights: Float64Array | undefined,
  weighed: boolean,
  row: Float64Array,
): void {
  for (let to = 0, top = 0, bottom = pair.length >> 1; to < row.length; to += 4) {
    const alpha0 = pair[top + 3];
    const alpha1 = pair[top + 7];
    const alpha2 = pair[bottom + 3];
    const alpha3 = pair[bottom + 7];
    const weight0 = weighed ? alpha0 + TRACE : 1;
    const weight1 = weighed ? alpha1 + TRACE : 1;
    const weight2 = weighed ? alpha2 + TRACE : 1;
    const weight3 = weighed ? alpha3 + TRACE : 1;
    for (let channel = 0; channel < 3; channel++) {
      const value0 = pair[top + channel];
      const value1 = pair[top + channel + 4];
      const value2 = pair[bottom + channel];
      const value3 = pair[bottom + channel + 4];
      const sum = lights
        ? lights[value0 | 0] * weight0 +
          lights[value1 | 0] * weight1 +
          lights[value2 | 0] * weight2 +
          lights[value3 | 0] * weight3
        : value0 * weight0 + value1 * weight1 + value2 * weight2 + value3 * weight3;
      row[to + channel] = sum / 4;
    }
    row[to + 3] = (alpha0 + alpha1 + alpha2 + alpha3) / 4 + (weighed ? TRACE : 0);
    top += 8;
    bottom += 8;
  }
}
