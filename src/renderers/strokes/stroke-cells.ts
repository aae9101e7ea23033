import { grown } from '../../math/grown.js';
import { ROW_WORDS } from '../sprites/sprite-layout.js';
import type { StreamBuffer } from '../stream-buffer.js';
import { CellGrid } from './cell-grid.js';
import { DIRECTION, END, LENGTH, MITER_JOIN, NEXT, PIECE_WORDS, X, Y } from './stroke-layout.js';
import type { StrokePieces } from './stroke-pieces.js';

/** Left, top, right, bottom, and the row of the cell's list. */
export const CELL_WORDS = 5;
/** In pixels. Smaller cells waste fewer pixels, and cost more to find. */
const CELL_SIZE = 16;

/**
 * Covers a stroke with squares that do not overlap, each with a list of the pieces that reach into
 * it. A pixel is then shaded once, by the piece that covers it most, however the stroke folds.
 * A list is its length, and then the row of each piece.
 */
export class StrokeCells {
  values = new Float64Array(64 * CELL_WORDS);
  count = 0;
  readonly #grid = new CellGrid();

  constructor(
    private readonly pieces: StrokePieces,
    private readonly table: StreamBuffer,
  ) {}

  /** For a stroke of one piece, which needs no cells: writes it, and returns the row of its list. */
  writeLonePiece(): number {
    const row = this.#writePieces();
    const at = this.table.used;
    const floats = this.table.extendTo(at + ROW_WORDS);
    floats[at] = 1;
    floats[at + 1] = row;
    return at / ROW_WORDS;
  }

  /** Returns the row of the first. */
  #writePieces(): number {
    const { values, count } = this.pieces;
    const start = this.table.used;
    const floats = this.table.extendTo(start + count * PIECE_WORDS);
    for (let at = 0; at < count * PIECE_WORDS; at++) floats[start + at] = values[at];
    return start / ROW_WORDS;
  }

  /** Finds the cells, and writes their pieces and lists to the table. */
  build(): void {
    const { pen, area } = this.pieces;
    const grid = this.#grid;
    grid.radius = pen.width / 2 + area.pixel * 1.5;
    grid.size = Math.max(area.pixel * CELL_SIZE, pen.width / 2);
    grid.clear();
    this.#sweep(false);
    this.count = 0;
    if (!grid.lay(area)) return;
    this.#sweep(true);
    this.#writeLists(this.#writePieces());
  }

  /** Shows the grid each piece and each mitre: first to size it, then to fill it. */
  #sweep(fill: boolean): void {
    const { values, count } = this.pieces;
    const grid = this.#grid;
    for (let piece = 0, at = 0; piece < count; piece++, at += PIECE_WORDS) {
      const x = values[at + DIRECTION];
      const y = values[at + DIRECTION + 1];
      grid.x1 = values[at + X];
      grid.y1 = values[at + Y];
      grid.x2 = grid.x1 + x * values[at + LENGTH];
      grid.y2 = grid.y1 + y * values[at + LENGTH];
      if (fill) grid.mark(piece);
      else grid.include();
      if (values[at + END] !== MITER_JOIN) continue;

      const nextX = values[at + NEXT];
      const nextY = values[at + NEXT + 1];
      const sine = Math.abs(x * nextY - y * nextX);
      if (sine < 1e-9) continue;
      grid.x1 = grid.x2 + ((x - nextX) * grid.radius) / sine;
      grid.y1 = grid.y2 + ((y - nextY) * grid.radius) / sine;
      if (fill) grid.mark(piece);
      else grid.include();
    }
  }

  #writeLists(firstRow: number): void {
    const { table } = this;
    const grid = this.#grid;
    this.count = grid.markedCount;
    if (this.count * CELL_WORDS > this.values.length) {
      this.values = grown(this.values, this.count * CELL_WORDS * 2);
    }
    const { values } = this;
    for (let index = 0, at = 0; index < this.count; index++, at += CELL_WORDS) {
      const cell = grid.marked[index];
      const column = cell % grid.columns;
      const row = (cell - column) / grid.columns;
      values[at] = grid.left + column * grid.size;
      values[at + 1] = grid.top + row * grid.size;
      values[at + 2] = grid.left + (column + 1) * grid.size;
      values[at + 3] = grid.top + (row + 1) * grid.size;
      values[at + 4] = table.used / ROW_WORDS;

      let word = table.used;
      const length = grid.lengths[cell];
      const floats = table.extendTo(word + Math.ceil((length + 1) / ROW_WORDS) * ROW_WORDS);
      floats[word++] = length;
      for (let left = length, link = grid.heads[cell]; left > 0; left--) {
        floats[word++] = firstRow + grid.links[link] * (PIECE_WORDS / ROW_WORDS);
        link = grid.links[link + 1];
      }
    }
  }
}
