import { applyGutters } from '../../../imaging/gutters/apply-gutters.js';
import { createGutterMaps } from '../../../imaging/gutters/create-gutter-maps.js';
import { picturesOf, topLevelOf } from '../../../imaging/gutters/top-level.js';
import type { Texels } from '../../../imaging/picture.js';
import { unpremultiply } from '../../../imaging/premultiply.js';
import type { TextureData } from '../../../imaging/texture-data.js';
import type { PadSettings } from './pad-settings.js';

/** Spreads colour into the wholly clear texels of the top level, which it may change in place. */
export function padByAlpha(source: TextureData, settings: PadSettings): TextureData {
  const { gutter, wrap, color, warn } = settings;
  // Premultiplied, a clear texel has no colour to give.
  const texture = unpremultiply(topLevelOf(source));
  const { width, height } = texture;
  const mixed = picturesOf(texture).filter(hasClearAndCovered);
  if (mixed.length === 0) {
    warn('Nothing is padded: no clear texel lies by a covered one. Give --mesh to pad UV charts.');
  }
  for (const data of mixed) {
    const uvs = coveredRuns(data, width, height);
    const maps = createGutterMaps({ uvs }, { width, height, gutter, wrap });
    const [padded] = applyGutters({ width, height, data }, maps, color).levels;
    for (let at = 0; at < data.length; at++) if (at % 4 < 3) data[at] = padded[at];
  }
  return texture;
}

function hasClearAndCovered(data: Texels): boolean {
  for (let at = 7; at < data.length; at += 4) if (data[at] > 0 !== data[3] > 0) return true;
  return false;
}

/** Two triangles over each run of covered texels in a row, to stand for a mesh. */
function coveredRuns(data: Texels, width: number, height: number): number[] {
  const uvs: number[] = [];
  for (let y = 0; y < height; y++) {
    const [top, bottom] = [y / height, (y + 1) / height];
    for (let x = 0; x < width; x++) {
      const start = x;
      while (x < width && data[(y * width + x) * 4 + 3] > 0) x++;
      if (x === start) continue;
      const [left, right] = [start / width, x / width];
      uvs.push(left, top, right, top, left, bottom, right, top, right, bottom, left, bottom);
    }
  }
  return uvs;
}
