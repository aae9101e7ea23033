import type { KeySheet } from '../../math/key-sampler.js';
import { WEIGHTS, type Track } from './tracks.js';

/** Tracks of one kind that share their times, side by side. */
export interface Sheet extends KeySheet {
  /** What each column drives. */
  readonly nodes: Int32Array;
  readonly fields: Int32Array;
}

/** A clip's tracks, laid out to be sampled all at once. */
export interface Sheets {
  readonly sheets: readonly Sheet[];
  /** Each node that a sheet drives, once. */
  readonly nodes: Int32Array;
  /** Those that are not linear, or drive morph weights. */
  readonly loose: readonly Track[];
}

// It holds only what follows from the tracks, which are not changed.
const known = /* @__PURE__ */ new WeakMap<readonly Track[], Sheets>();

export function sheetsOf(tracks: readonly Track[]): Sheets {
  const found = known.get(tracks) ?? layOut(tracks);
  known.set(tracks, found);
  return found;
}

function layOut(tracks: readonly Track[]): Sheets {
  const groups = new Map<string, Track[]>();
  const loose: Track[] = [];
  const nodes = new Set<number>();
  // Of two tracks for one property, the last counts.
  for (const track of new Map(tracks.map((one) => [`${one.node} ${one.field}`, one])).values()) {
    if (track.field === WEIGHTS || track.interpolation !== 'linear') loose.push(track);
    else {
      const key = `${track.size} ${track.times.join()}`;
      groups.set(key, [...(groups.get(key) ?? []), track]);
      nodes.add(track.node);
    }
  }
  return { sheets: [...groups.values()].map(toSheet), nodes: Int32Array.from(nodes), loose };
}

function toSheet(tracks: readonly Track[]): Sheet {
  const [{ times, size, isRotation }] = tracks;
  const columns = tracks.length;
  const values = new Float32Array(times.length * columns * size);
  tracks.forEach((track, column) => {
    for (let at = 0; at < track.values.length; at++) {
      values[(Math.floor(at / size) * columns + column) * size + (at % size)] = track.values[at];
    }
  });
  const nodes = Int32Array.from(tracks, ({ node }) => node);
  const fields = Int32Array.from(tracks, ({ field }) => field);
  return { times, values, isRotation, columns, nodes, fields };
}
