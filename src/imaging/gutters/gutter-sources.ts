import { INSIDE, SAMPLED, type GutterMaps } from './gutter-maps.js';
import { texelAt, type Taps } from './taps.js';

/** How many texels from its place on the chart a gutter looks for something to copy. */
export const SEARCH_RADIUS = 2;
export const SOURCE_CLASSES = INSIDE | SAMPLED;

export function sameChart({ charts, faces }: GutterMaps, texel: number, other: number): boolean {
  return charts[faces[texel]] === charts[faces[other]];
}

/** The texel of the gutter's chart and of one of `kinds` that is nearest to its place, or −1. */
export function nearestSource(
  maps: GutterMaps,
  gutter: number,
  kinds: number,
  radius: number,
): number {
  const x = maps.texels[gutter * 2];
  const y = maps.texels[gutter * 2 + 1];
  const column = Math.floor(x);
  const row = Math.floor(y);
  let nearest = -1;
  let least = Infinity;
  for (let down = -radius; down <= radius; down++) {
    for (let right = -radius; right <= radius; right++) {
      const texel = texelAt(maps, column + right, row + down);
      if (!(maps.classes[texel] & kinds) || !sameChart(maps, gutter, texel)) continue;
      const squared = (column + right + 0.5 - x) ** 2 + (row + down + 0.5 - y) ** 2;
      if (squared >= least) continue;
      least = squared;
      nearest = texel;
    }
  }
  return nearest;
}

/** Sets `taps` to what a gutter is made of, with weights that add up to 1. It may be nothing. */
export function findSources(maps: GutterMaps, gutter: number, taps: Taps): void {
  const { texels, weights } = taps;
  taps.bilinear(maps, maps.texels[gutter * 2], maps.texels[gutter * 2 + 1]);
  let count = 0;
  let total = 0;
  for (let tap = 0; tap < taps.count; tap++) {
    const texel = texels[tap];
    if (!(maps.classes[texel] & SOURCE_CLASSES) || !sameChart(maps, gutter, texel)) continue;
    total += weights[tap];
    texels[count] = texel;
    weights[count++] = weights[tap];
  }
  for (let tap = 0; tap < count; tap++) weights[tap] /= total;
  if (count === 0) {
    texels[0] = nearestSource(maps, gutter, SOURCE_CLASSES, SEARCH_RADIUS);
    weights[0] = 1;
    if (texels[0] >= 0) count = 1;
  }
  taps.count = count;
}
