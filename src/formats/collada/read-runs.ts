import { childrenOf, type XmlElement } from '../xml/xml-element.js';
import type { ColladaFile } from './collada-file.js';
import { countAttribute, readIntegers } from './read-numbers.js';

/** The corners from `start` up to `end`. */
export interface Run {
  readonly start: number;
  readonly end: number;
  /** Whether it is cut out of the last polygon. */
  readonly isHole: boolean;
}

const CORNERS_EACH = new Map(Object.entries({ triangles: 3, lines: 2 }));

/** A primitive's indices, `stride` for each corner, and its polygons, strips or fans. */
export function readRuns(
  file: ColladaFile,
  primitive: XmlElement,
  stride: number,
): { indices: number[]; runs: Run[] } {
  const indices: number[] = [];
  let runs: Run[] = [];
  for (const list of primitive.children.flatMap((child) =>
    child.name === 'ph' ? child.children : child,
  )) {
    if (list.name !== 'p' && list.name !== 'h') continue;
    const start = indices.length / stride;
    for (const index of readIntegers(file, list, -1)) indices.push(index);
    if (indices.length % stride) {
      throw file.fault(list, `does not have ${stride} indices for each corner`);
    }
    runs.push({ start, end: indices.length / stride, isHole: list.name === 'h' });
  }
  const corners = indices.length / stride;
  const each = CORNERS_EACH.get(primitive.name);
  let needed = corners;
  if (each) {
    needed =
      Math.max(countAttribute(file, primitive, 'count') ?? 0, Math.ceil(corners / each)) * each;
    runs = [{ start: 0, end: corners, isHole: false }];
  } else if (primitive.name === 'polylist') {
    needed = 0;
    runs = childrenOf(primitive, 'vcount')
      .flatMap((list) => readIntegers(file, list))
      .map((count) => ({ start: needed, end: (needed += count), isHole: false }));
  }
  if (needed !== corners) throw file.fault(primitive, `has ${corners} corners, not ${needed}`);
  return { indices, runs };
}
