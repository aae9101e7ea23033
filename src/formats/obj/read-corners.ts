import { NONE, type ObjPart, type ObjVertices } from './obj-file.js';
import { invalidObj, quote } from './statements.js';

const CORNER = /^([-+]?\d+)(?:\/([-+]?\d+)?(?:\/([-+]?\d+)?)?)?$/;
const LISTS = ['vertex', 'texture coordinate', 'normal'];

function countsOf({ positions, uvs, normals }: ObjVertices): number[] {
  return [positions.length / 3, uvs.length / 2, normals.length / 3];
}

/** Adds three indices to `corners` for each word. A negative one counts back from this line. */
export function readCorners(
  words: readonly string[],
  line: number,
  vertices: ObjVertices,
  corners: number[],
): void {
  const counts = countsOf(vertices);
  for (const word of words) {
    const match = CORNER.exec(word);
    if (!match) throw invalidObj(line, `has ${quote(word)} where a corner such as 1/2/3 belongs`);
    for (let list = 0; list < 3; list++) {
      // Some exporters write 0 for a UV or normal that they lack.
      const index = Number(match[list + 1] || 0);
      if (index === 0 && list === 0) throw invalidObj(line, 'names vertex 0, but the first is 1');
      if (index < -counts[list]) {
        throw invalidObj(line, `names ${LISTS[list]} ${index}, of ${counts[list]} so far`);
      }
      corners.push(index < 0 ? counts[list] + index : index - 1);
    }
  }
}

/** Waits for the end of the file, since faces may come before their vertices. */
export function checkCorners(
  { elements, corners }: ObjPart,
  vertices: ObjVertices,
  warnings: Set<string>,
): void {
  const counts = countsOf(vertices);
  for (const { line, start, end } of elements) {
    for (let at = start; at < end; at++) {
      const list = at % 3;
      if (corners[at] < counts[list]) continue;
      if (list === 0 || counts[list] > 0) {
        throw invalidObj(
          line,
          `names ${LISTS[list]} ${corners[at] + 1}, of ${counts[list]} in all`,
        );
      }
      warnings.add(`Faces name ${LISTS[list]}s, but the file has none.`);
      corners[at] = NONE;
    }
  }
}
