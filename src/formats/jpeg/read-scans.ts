import { checkLimit, type Limits } from '../../errors/file-limits.js';
import { invalidJpeg } from './jpeg-errors.js';
import type { Component, Frame } from './read-frame.js';
import { markers, uint16At, type Segment } from './segments.js';

export interface Scan {
  readonly components: readonly Component[];
  /** Whether its last restart interval is shorter than the others. */
  readonly endsEarly: boolean;
}

/** Checks that the scans cover the whole picture. jpeg-js would leave what is missing grey. */
export function readScans(segments: readonly Segment[], frame: Frame, limits: Limits): Scan[] {
  const scans: Scan[] = [];
  let restartInterval = 0;
  let total = 0;
  for (const { marker, body, intervals } of segments) {
    if (marker === markers.restartInterval) restartInterval = uint16At(body, 0);
    if (marker !== markers.scan) continue;

    const components = componentsOf(body, frame);
    const units = countUnits(components, frame);
    // A progressive scan of a few bytes can visit every block again.
    checkLimit(limits, 'elements', (total += units), 'The number of blocks in its scans');
    const unitsPerInterval = restartInterval || units;
    const needed = Math.ceil(units / unitsPerInterval);
    if (intervals.length < needed) {
      throw invalidJpeg(`a scan has only ${intervals.length} of its ${needed} restart intervals`);
    }
    // A unit takes at least a bit, except in a later scan of a progressive file. Checking this
    // keeps a false header from making a huge allocation.
    const bits = intervals.reduce((sum, data) => sum + data.length * 8, 0);
    if (scans.length === 0 && bits < units) {
      throw invalidJpeg('it has too little pixel data for its size');
    }
    scans.push({ components, endsEarly: units % unitsPerInterval !== 0 });
  }
  const missing = frame.components.find((c) => !scans.some((scan) => scan.components.includes(c)));
  if (missing) throw invalidJpeg(`it has no pixel data for colour component ${missing.id}`);
  return scans;
}

function componentsOf(header: Uint8Array, frame: Frame): Component[] {
  if (header.length !== 4 + header[0] * 2) throw invalidJpeg('a scan header has the wrong length');
  return Array.from({ length: header[0] }, (_, i) => {
    const component = frame.components.find(({ id }) => id === header[1 + i * 2]);
    if (!component) throw invalidJpeg('a scan names a colour component that does not exist');
    return component;
  });
}

function countUnits(components: Component[], frame: Frame): number {
  const [unitWidth, unitHeight] =
    components.length === 1
      ? [8 * components[0].stepX, 8 * components[0].stepY]
      : [frame.unitWidth, frame.unitHeight];
  return Math.ceil(frame.width / unitWidth) * Math.ceil(frame.height / unitHeight);
}
