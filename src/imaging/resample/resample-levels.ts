import type { Texels } from '../picture.js';
import { roundRow } from '../round-row.js';
import { PLAIN_FORMATS } from '../texel-formats.js';
import type { LevelSize } from '../texture-levels.js';
import { coverageOf, keepCoverage } from './alpha-coverage.js';
import { filterVolume } from './filter-volume.js';
import { canHalve, halvePicture } from './halve-picture.js';
import type { Settings } from './resample-options.js';
import { encodeSrgb } from './srgb-rows.js';
import { volumesOf, type RowSink, type Volume } from './volume.js';

/**
 * Makes a level of each size from the one before it. It reads that one's light from before it was
 * rounded, dithered or given its coverage, so none of those builds up down a chain.
 */
export function resampleLevels(
  sources: readonly Volume[],
  sizes: readonly LevelSize[],
  settings: Settings,
): Texels[] {
  const { array } = PLAIN_FORMATS[settings.format];
  const levels = sizes.map((size) => new array(size.width * size.height * size.pictures * 4));
  const targets = levels.map((level, at) => volumesOf(sizes[at], level));
  const { alphaCutoff } = settings;
  const linear = { ...settings, srgb: false };
  sources.forEach((first, part) => {
    const coverage = alphaCutoff && coverageOf(first.data, alphaCutoff);
    let source = first;
    targets.forEach((volumes, level) => {
      const target = volumes[part];
      const light = level < sizes.length - 1 ? new Float32Array(target.data.length) : undefined;
      const sink = storeRows(target, light, settings);
      const reading = level === 0 ? settings : linear;
      if (canHalve(source, target, reading)) halvePicture(source, reading, sink);
      else filterVolume(source, target, reading, sink);
      if (alphaCutoff) keepCoverage(target.data, alphaCutoff, coverage ?? 0, settings);
      if (light) source = { ...target, data: light };
    });
  });
  return levels;
}

function storeRows(target: Volume, light: Float32Array | undefined, settings: Settings): RowSink {
  const { one } = PLAIN_FORMATS[settings.format];
  return (row, y, z) => {
    const start = (z * target.height + y) * row.length;
    light?.set(row, start);
    if (settings.srgb) encodeSrgb(row, one);
    roundRow(row, settings, y, z);
    target.data.set(row, start);
  };
}
