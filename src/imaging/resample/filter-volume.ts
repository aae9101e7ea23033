import { PLAIN_FORMATS } from '../texel-formats.js';
import { unweigh, weigh } from './alpha-weights.js';
import { filterTaps, type Taps } from './filter-taps.js';
import type { Settings } from './resample-options.js';
import { decodeSrgb } from './srgb-rows.js';
import type { RowSink, Volume } from './volume.js';

/** Neighbouring rows of a result share at most this many rows of a slice of the source. */
const KEPT = 4;

/** Filters to the size of `target`, by any filter and ratio, holding only a few rows at a time. */
export function filterVolume(
  source: Volume,
  target: Volume,
  settings: Settings,
  sink: RowSink,
): void {
  const { filter, mirror } = settings;
  const across = filterTaps(filter, source.width, target.width, mirror[0]);
  const down = filterTaps(filter, source.height, target.height, mirror[1]);
  const through = filterTaps(filter, source.depth, target.depth, mirror[2]);
  const rowAt = filteredRows(source, across, settings);
  const sum = new Float64Array(target.width * 4);
  for (let z = 0; z < target.depth; z++) {
    for (let y = 0; y < target.height; y++) {
      sum.fill(0);
      for (let slice = through.starts[z]; slice < through.starts[z + 1]; slice++) {
        for (let tap = down.starts[y]; tap < down.starts[y + 1]; tap++) {
          const row = rowAt(down.texels[tap], through.texels[slice]);
          addScaled(sum, row, down.weights[tap] * through.weights[slice]);
        }
      }
      if (settings.weighed) unweigh(sum);
      sink(sum, y, z);
    }
  }
}

/** Gives rows of the source in linear light, weighed and filtered to their new width. */
function filteredRows(
  { width, height, data }: Volume,
  across: Taps,
  { format, srgb, weighed }: Settings,
): (y: number, z: number) => Float64Array {
  const read = new Float64Array(width * 4);
  const kept: ({ line: number; row: Float64Array } | undefined)[] = [];
  return (y, z) => {
    const line = z * height + y;
    const slot = (kept[(z % KEPT) * KEPT + (y % KEPT)] ??= {
      line: -1,
      row: new Float64Array((across.starts.length - 1) * 4),
    });
    if (slot.line === line) return slot.row;
    read.set(data.subarray(line * read.length, (line + 1) * read.length));
    if (srgb) decodeSrgb(read, PLAIN_FORMATS[format].one);
    if (weighed) weigh(read);
    filterRow(read, across, slot.row);
    slot.line = line;
    return slot.row;
  };
}

function filterRow(from: Float64Array, { starts, texels, weights }: Taps, to: Float64Array): void {
  for (let x = 0, tap = 0; x < starts.length - 1; x++) {
    let red = 0;
    let green = 0;
    let blue = 0;
    let alpha = 0;
    for (const end = starts[x + 1]; tap < end; tap++) {
      const at = texels[tap] << 2;
      const weight = weights[tap];
      red += from[at] * weight;
      green += from[at + 1] * weight;
      blue += from[at + 2] * weight;
      alpha += from[at + 3] * weight;
    }
    const at = x << 2;
    to[at] = red;
    to[at + 1] = green;
    to[at + 2] = blue;
    to[at + 3] = alpha;
  }
}

function addScaled(sum: Float64Array, row: Float64Array, weight: number): void {
  for (let at = 0; at < sum.length; at++) sum[at] += row[at] * weight;
}
