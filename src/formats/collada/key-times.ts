import type { ColladaFile } from './collada-file.js';
import { countLeading } from './collections.js';
import type { Channel } from './read-channels.js';

/** The span of the file's time that a clip plays. */
export interface Span {
  readonly start: number;
  readonly end: number;
  /** Whether the curves may go on beyond it. */
  readonly isCut: boolean;
}

interface KeyTimes {
  readonly times: readonly number[];
  /** The times at which a value may change at once. */
  readonly jumps: ReadonlySet<number>;
  /** Whether values change only so. */
  readonly isStepped: boolean;
}

/** When any of the channels has a key, within a span. */
export function keyTimes(
  file: ColladaFile,
  channels: readonly Channel[],
  { start, end, isCut }: Span,
): KeyTimes {
  const all = new Set(isCut ? [start, end] : []);
  const jumps = new Set<number>();
  let isStepped = true;
  for (const { curve } of channels) {
    const { times, kinds } = curve;
    const first = Math.max(countLeading(times, (time) => time <= start) - 1, 0);
    const last = countLeading(times, (time) => time <= end);
    file.spend(1 + (last - first) / 8);
    for (let key = first; key < last; key++) {
      if (times[key] >= start) all.add(times[key]);
      if (key + 1 === times.length) break;
      if (kinds[key] === 'STEP' || times[key] === times[key + 1]) jumps.add(times[key + 1]);
      else isStepped = false;
    }
  }
  return { times: [...all].sort((a, b) => a - b), jumps, isStepped: isStepped && jumps.size > 0 };
}
