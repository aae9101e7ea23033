import { bridgeHoles, type BridgeWatcher } from '../../geometry/bridge-holes.js';
import { triangulatePolygon } from '../../geometry/triangulate-polygon.js';
import type { ColladaFile } from './collada-file.js';
import type { Primitive } from './read-primitives.js';

/** A primitive's corners as a plain list: three for each triangle, or two for each line. */
export function listCorners(
  file: ColladaFile,
  { element, position, runs }: Primitive,
  positions: Float32Array,
): number[] {
  const list: number[] = [];
  const cornersOf = (run: number) =>
    Array.from({ length: runs[run].end - runs[run].start }, (_, at) => runs[run].start + at);
  function addTriangle(...corners: number[]): void {
    const [a, b, c] = corners.map((corner) => position.items[corner]);
    // Strips are joined by triangles with no area.
    if (a !== b && b !== c && a !== c) list.push(...corners);
  }

  for (let run = 0; run < runs.length; run++) {
    const { start, end } = runs[run];
    switch (element.name) {
      case 'triangles':
      case 'lines':
        return cornersOf(run);
      case 'linestrips':
        for (let at = start + 1; at < end; at++) list.push(at - 1, at);
        break;
      case 'trifans':
        for (let at = start + 2; at < end; at++) addTriangle(start, at - 1, at);
        break;
      case 'tristrips':
        for (let at = start + 2; at < end; at++) {
          if ((at - start) % 2) addTriangle(at - 1, at - 2, at);
          else addTriangle(at - 2, at - 1, at);
        }
        break;
      default: {
        const outline = cornersOf(run);
        const holes = [];
        while (runs.at(run + 1)?.isHole) holes.push(cornersOf(++run));
        if (outline.length < 3) {
          file.warn(element, 'has polygons of under three corners, which are left out.');
          break;
        }
        const ring = holes.length
          ? bridgeHoles(positions, outline, holes, watcherOf(file))
          : outline;
        for (const place of triangulatePolygon(positions, ring)) list.push(ring[place]);
      }
    }
  }
  return list;
}

function watcherOf(file: ColladaFile): BridgeWatcher {
  return {
    spend: (corners) => file.spend(corners / 16),
    stray: () => file.warnings.add('A hole lies outside its polygon, and is left out.'),
  };
}
