import { DERIVED, INSIDE, SAMPLED, type GutterMaps } from './gutter-maps.js';
import { nearestSource, sameChart, SEARCH_RADIUS, SOURCE_CLASSES } from './gutter-sources.js';
import { texelAt } from './taps.js';

/** Gives a few gutters samples of their own, so that every other has one of its chart to copy. */
export function markSamples(maps: GutterMaps): void {
  const { width, height, wrap, classes, texels } = maps;
  const hasCenterNear = new Uint8Array(classes.length);
  const crowded: number[] = [];
  for (let gutter = 0; gutter < classes.length; gutter++) {
    if (!(classes[gutter] & (DERIVED | SAMPLED))) continue;
    const x = texels[gutter * 2];
    const y = texels[gutter * 2 + 1];
    const home = texelAt(maps, Math.floor(x), Math.floor(y));
    const onGrid = x >= 0 && x < width && y >= 0 && y < height;
    if (!sameChart(maps, gutter, home)) {
      if (nearestSource(maps, gutter, INSIDE, 1) < 0) crowded.push(gutter);
    } else if (classes[home] === DERIVED && !(onGrid && hasCenterNear[home])) {
      if (nearestSource(maps, gutter, INSIDE, 1) < 0) classes[home] = SAMPLED;
      else hasCenterNear[home] = 1;
    }
  }

  // Another chart has the texel under these. The nearest to its chart serves those behind it.
  const gap = (offset: number, size: number) =>
    wrap ? offset - Math.round(offset / size) * size : offset;
  const distanceOf = (gutter: number) =>
    gap((gutter % width) + 0.5 - texels[gutter * 2], width) ** 2 +
    gap(Math.floor(gutter / width) + 0.5 - texels[gutter * 2 + 1], height) ** 2;
  for (const gutter of crowded.sort((a, b) => distanceOf(a) - distanceOf(b))) {
    if (nearestSource(maps, gutter, SOURCE_CLASSES, SEARCH_RADIUS) < 0) classes[gutter] = SAMPLED;
  }
}
