import type { ColladaFile } from './collada-file.js';
import { keyTimes, type Span } from './key-times.js';
import type { Channel } from './read-channels.js';
import type { Moment } from './sample-curve.js';

export interface Key<Value> {
  readonly time: number;
  readonly value: Value;
}

/** Something that channels move, and how a linear track would blend it. */
export interface Motion<Value> {
  readonly rest: Value;
  /** The work of finding one value, as `ColladaFile.spend` counts it. */
  readonly cost: number;
  valueAt(moment: Moment, before: Value): Value;
  mix(from: Value, to: Value, share: number): Value;
  /** Its numbers, in groups that are measured alike. */
  groupsOf(value: Value): (readonly number[])[];
  /** Into how many pieces a span must be cut before blending can follow it. 0 if it is exact. */
  piecesBetween(start: number, end: number): number;
}

/** Of how far a value travels in all. */
const TOLERANCE = 5e-4;
const MOST_HALVINGS = 6;
/** About what a key takes while it is baked, beside its numbers. */
const KEY_BYTES = 256;

/** Keys for a linear or a step track that follows all the channels at once. */
export function bakeKeys<Value>(
  file: ColladaFile,
  channels: readonly Channel[],
  span: Span,
  motion: Motion<Value>,
): { keys: Key<Value>[]; interpolation: 'step' | 'linear' } {
  const { times, jumps, isStepped } = keyTimes(file, channels, span);
  const bytesEach = KEY_BYTES + 8 * motion.groupsOf(motion.rest).flat().length;
  function reserve(count: number): void {
    file.budget.elements(count, 'keys');
    file.budget.bytes(count * bytesEach, 'keys');
  }
  reserve(times.length);
  const keyAt = (moment: Moment, before: Value): Key<Value> => {
    file.spend(motion.cost);
    return { time: moment.time, value: motion.valueAt(moment, before) };
  };
  const coarse: Key<Value>[] = [];
  const add = (moment: Moment) => coarse.push(keyAt(moment, coarse.at(-1)?.value ?? motion.rest));
  const inexact = new Set<number>();
  times.forEach((time, at) => {
    if (at > 0 && !isStepped) {
      const start = times[at - 1];
      const pieces = motion.piecesBetween(start, time);
      file.spend(pieces * 4);
      reserve(Math.max(pieces - 1, 0));
      for (let piece = 1; piece <= pieces; piece++) {
        inexact.add(coarse.length);
        if (piece < pieces) add({ time: start + ((time - start) * piece) / pieces });
      }
      if (jumps.has(time)) add({ time, justBefore: true });
    }
    add({ time });
  });

  const allowed = allowances(coarse.map(({ value }) => motion.groupsOf(value)));
  const keys: Key<Value>[] = [];
  function fill(from: Key<Value>, to: Key<Value>, halvings: number): void {
    const at = (share: number) =>
      keyAt({ time: from.time + (to.time - from.time) * share }, from.value);
    // Not the middle, where an S-curve crosses the straight line.
    const strays = (share: number) => {
      const blended = motion.groupsOf(motion.mix(from.value, to.value, share));
      return motion
        .groupsOf(at(share).value)
        .some((group, g) => group.some((value, i) => Math.abs(value - blended[g][i]) > allowed[g]));
    };
    if (halvings === MOST_HALVINGS || !(strays(1 / 3) || strays(2 / 3))) return;
    reserve(1);
    const middle = at(0.5);
    fill(from, middle, halvings + 1);
    keys.push(middle);
    fill(middle, to, halvings + 1);
  }
  coarse.forEach((key, at) => {
    if (inexact.has(at)) fill(coarse[at - 1], key, 0);
    keys.push(key);
  });
  return { keys, interpolation: isStepped ? 'step' : 'linear' };
}

function allowances(keys: (readonly number[])[][]): number[] {
  return keys[0].map((origin, g) => {
    let travel = 0;
    for (const key of keys) {
      key[g].forEach((value, i) => (travel = Math.max(travel, Math.abs(value - origin[i]))));
    }
    return travel * TOLERANCE + 1e-6;
  });
}
