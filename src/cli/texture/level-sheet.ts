import type { Picture } from '../../imaging/picture.js';
import { formatOf, PLAIN_FORMATS } from '../../imaging/texel-formats.js';

/** Level 0, with the others in a column to its right, from the top. The rest is clear. */
export function levelSheet(levels: readonly Picture[]): Picture {
  const [top, ...smaller] = levels;
  if (smaller.length === 0) return top;
  const width = top.width + smaller[0].width;
  const columnHeight = smaller.reduce((sum, level) => sum + level.height, 0);
  const height = Math.max(top.height, columnHeight);
  const data = new PLAIN_FORMATS[formatOf(top.data)].array(width * height * 4);
  const place = (level: Picture, left: number, firstRow: number): void => {
    const length = level.width * 4;
    for (let y = 0; y < level.height; y++) {
      const row = level.data.subarray(y * length, (y + 1) * length);
      data.set(row, ((firstRow + y) * width + left) * 4);
    }
  };
  place(top, 0, 0);
  let row = 0;
  for (const level of smaller) {
    place(level, top.width, row);
    row += level.height;
  }
  return { width, height, data };
}
