import { INSIDE, type TexelMaps } from './gutter-maps.js';
import type { OverlapLog } from './overlap-log.js';
import type { Triangles } from './place-triangles.js';
import { doubleArea } from './uv-layout.js';

/** A hair to the right of the centre, so that rounding cannot split edges that lie on one line. */
const CENTER_X = 0.5 + 1e-8;

/** Fills the maps for the texels whose centres are in a triangle, by the top-left rule. */
export function coverTexels(maps: TexelMaps, triangles: Triangles, overlaps: OverlapLog): void {
  for (let triangle = 0; triangle < triangles.faces.length; triangle++) {
    cover(maps, triangles, triangle, overlaps);
  }
}

function cover(maps: TexelMaps, triangles: Triangles, triangle: number, overlaps: OverlapLog) {
  const { width, height, classes, faces, barycentrics, texels } = maps;
  const { corners } = triangles;
  const area = doubleArea(corners, triangle);
  if (area === 0) return;
  const face = triangles.faces[triangle];
  const first = triangle * 6;
  const thirdX = corners[first + 4];
  const thirdY = corners[first + 5];
  const firstPerX = (corners[first + 3] - thirdY) / area;
  const firstPerY = (thirdX - corners[first + 2]) / area;
  const secondPerX = (thirdY - corners[first + 1]) / area;
  const secondPerY = (corners[first] - thirdX) / area;

  let top = first;
  let bottom = first;
  for (let at = first + 2; at < first + 6; at += 2) {
    if (corners[at + 1] < corners[top + 1]) top = at;
    if (corners[at + 1] > corners[bottom + 1]) bottom = at;
  }
  const middle = first * 3 + 6 - top - bottom;
  const endRow = Math.min(Math.ceil(corners[bottom + 1] - 0.5), height);
  for (let row = Math.max(Math.ceil(corners[top + 1] - 0.5), 0); row < endRow; row++) {
    const y = row + 0.5;
    const long = columnAfter(corners, top, bottom, row);
    const short =
      y < corners[middle + 1]
        ? columnAfter(corners, top, middle, row)
        : columnAfter(corners, middle, bottom, row);
    const start = row * width;
    const end = start + Math.min(Math.max(long, short), width);
    for (let at = start + Math.max(Math.min(long, short), 0); at < end;) {
      if (classes[at] === INSIDE) {
        at = overlaps.add(at, faces[at], face);
        continue;
      }
      const x = at - start + 0.5;
      const firstWeight = (x - thirdX) * firstPerX + (y - thirdY) * firstPerY;
      const secondWeight = (x - thirdX) * secondPerX + (y - thirdY) * secondPerY;
      classes[at] = INSIDE;
      faces[at] = face;
      barycentrics[at * 2] = Math.min(Math.max(firstWeight, 0), 1);
      barycentrics[at * 2 + 1] = Math.min(Math.max(secondWeight, 0), 1 - barycentrics[at * 2]);
      texels[at * 2] = x;
      texels[at * 2 + 1] = y;
      at++;
    }
  }
}

/** The first column at or after an edge. Both of its faces ask from the top, and so agree. */
function columnAfter(corners: Float64Array, top: number, bottom: number, row: number): number {
  const across = (row + 0.5 - corners[top + 1]) * (corners[bottom] - corners[top]);
  return Math.ceil(corners[top] + across / (corners[bottom + 1] - corners[top + 1]) - CENTER_X);
}
