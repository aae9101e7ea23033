import { checkWhole } from '../../errors/check-whole.js';
import { invalidArgument } from '../../errors/mortise-error.js';
import { pictureOf } from '../../imaging/picture-of.js';
import { heightReader } from '../../imaging/synthesis/height-rows.js';
import { normalSettings, type HeightChannel } from '../../imaging/synthesis/normal-options.js';
import type { TextureSource } from '../../imaging/texture-data.js';

/** Heights as plain numbers, row by row. */
export interface HeightGrid {
  readonly columns: number;
  readonly rows: number;
  readonly heights: ArrayLike<number>;
}

const MAX_SIDE = 65_537;

/** A scaled copy of a height map's samples, all finite. */
export function readHeights(
  source: HeightGrid | TextureSource,
  channel: HeightChannel | undefined,
  scale: number,
): HeightGrid & { readonly heights: Float32Array } {
  if (typeof source !== 'object' || (source as unknown) === null || 'length' in source) {
    const given = typeof source === 'object' && (source as unknown) ? 'a bare list' : source;
    throw invalidArgument('A height map', 'a picture or { columns, rows, heights }', given);
  }
  const { columns, rows, readRow } =
    'heights' in source ? gridRows(source) : pictureRows(source, channel);
  const heights = new Float32Array(columns * rows);
  const line = new Float64Array(columns + 2);
  for (let row = 0, at = 0; row < rows; row++) {
    readRow(row, line);
    for (let column = 0; column < columns; column++, at++) {
      heights[at] = line[column + 1] * scale;
      if (Number.isFinite(heights[at])) continue;
      throw invalidArgument(`The height at (${column}, ${row})`, 'a finite number', heights[at]);
    }
  }
  return { columns, rows, heights };
}

/** `readRow` fills a line from its second place on, as `heightReader` does. */
interface Rows {
  readonly columns: number;
  readonly rows: number;
  readonly readRow: (row: number, line: Float64Array) => void;
}

function gridRows({ columns, rows, heights }: HeightGrid): Rows {
  checkSize(columns, rows);
  const length = (heights as ArrayLike<number> | undefined)?.length;
  if (length !== columns * rows) {
    throw invalidArgument('The number of heights', `${columns} × ${rows}`, length);
  }
  const readRow = (row: number, line: Float64Array): void => {
    for (let column = 0; column < columns; column++) {
      line[column + 1] = heights[row * columns + column];
    }
  };
  return { columns, rows, readRow };
}

function pictureRows(source: TextureSource, channel: HeightChannel | undefined): Rows {
  const picture = pictureOf(source);
  checkSize(picture.width, picture.height);
  const readRow = heightReader(picture, normalSettings({ channel }));
  return { columns: picture.width, rows: picture.height, readRow };
}

function checkSize(columns: number, rows: number): void {
  checkWhole("A height map's columns", columns, 2, MAX_SIDE);
  checkWhole("A height map's rows", rows, 2, MAX_SIDE);
}
