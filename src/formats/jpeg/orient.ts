import type { Pixels } from '../../imaging/pixels.js';

/** Turns and mirrors stored pixels so that a picture with this EXIF orientation is upright. */
export function orient(stored: Pixels, orientation: number): Pixels {
  if (orientation === 1) return stored;
  const transposed = orientation >= 5;
  const columnsReversed = [2, 3, 7, 8].includes(orientation);
  const rowsReversed = [3, 4, 6, 7].includes(orientation);
  const width = transposed ? stored.height : stored.width;
  const height = transposed ? stored.width : stored.height;

  const data = new Uint8Array(stored.data.length);
  for (let row = 0, from = 0; row < stored.height; row++) {
    const y = rowsReversed ? stored.height - 1 - row : row;
    for (let column = 0; column < stored.width; column++) {
      const x = columnsReversed ? stored.width - 1 - column : column;
      const to = (transposed ? x * width + y : y * width + x) * 4;
      for (let c = 0; c < 4; c++) data[to + c] = stored.data[from++];
    }
  }
  return { width, height, data };
}
