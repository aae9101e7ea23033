import type { Header } from './read-header.js';

/** A grid of the picture's pixels that is stored as a small picture of its own. */
export interface Pass {
  readonly left: number;
  readonly top: number;
  readonly stepX: number;
  readonly stepY: number;
  readonly columns: number;
  readonly rows: number;
  /** Not counting the filter byte that starts each row. */
  readonly rowBytes: number;
}

// Left, top, step across, step down.
const wholePicture = [[0, 0, 1, 1]];
const adam7 = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

/** The passes that hold any pixels, in file order. */
export function passesOf({ width, height, depth, channels, interlaced }: Header): Pass[] {
  return (interlaced ? adam7 : wholePicture)
    .filter(([left, top]) => left < width && top < height)
    .map(([left, top, stepX, stepY]) => {
      const columns = Math.ceil((width - left) / stepX);
      const rows = Math.ceil((height - top) / stepY);
      const rowBytes = Math.ceil((columns * channels * depth) / 8);
      return { left, top, stepX, stepY, columns, rows, rowBytes };
    });
}
