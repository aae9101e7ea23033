import { invalidArgument } from '../../errors/mortise-error.js';
import type { TiledGrid, TiledPoint } from '../../formats/tiled/tiled-map.js';

/**
 * Lays out a map's cells. On screen, every orientation is a stack of lines of evenly spaced cells,
 * with every other line shifted, and that is also the order of drawing. So cells are stored, culled
 * and picked by line and slot, and only this class knows about columns and rows.
 */
export class Lattice {
  /** The box around one cell. */
  readonly cellWidth: number;
  readonly cellHeight: number;
  /** From one slot to the next, and from one line to the next. */
  readonly pitchX: number;
  readonly pitchY: number;
  /** Where slot 0 begins, on even lines and on odd ones. */
  readonly starts: Float64Array;
  readonly #layout: 'rows' | 'diagonals' | 'halfRows' = 'rows';
  /** 1 if it is the even columns or rows that are staggered. */
  readonly #even: number;
  /** The flat part of a cell's top, and of its side. */
  readonly #flatX: number = 0;
  readonly #flatY: number = 0;

  constructor(readonly grid: TiledGrid) {
    const { orientation, tileWidth, tileHeight, hexSide } = grid;
    this.#even = Number(grid.staggerIndex === 'even');
    this.cellWidth = this.pitchX = tileWidth;
    this.cellHeight = this.pitchY = tileHeight;
    this.starts = new Float64Array(2);
    if (orientation === 'isometric') {
      this.#layout = 'diagonals';
      this.pitchY /= 2;
      this.starts.set([((grid.height - 1) * tileWidth) / 2, (grid.height * tileWidth) / 2]);
    } else if (orientation !== 'orthogonal') {
      if (grid.staggerAxis === 'x') {
        this.#layout = 'halfRows';
        this.#flatX = hexSide;
      } else this.#flatY = hexSide;
      // Tiled keeps the slanted parts to whole pixels.
      this.cellWidth -= (tileWidth - this.#flatX) & 1;
      this.cellHeight -= (tileHeight - this.#flatY) & 1;
      this.pitchX = this.cellWidth + this.#flatX;
      this.pitchY = (this.cellHeight + this.#flatY) / 2;
      this.starts[1 - this.#even] = this.pitchX / 2;
    }
  }

  lineOf(column: number, row: number): number {
    if (this.#layout === 'rows') return row;
    return this.#layout === 'diagonals' ? column + row : row * 2 + ((column & 1) ^ this.#even);
  }

  slotOf(column: number, row: number): number {
    if (this.#layout === 'rows') return column;
    return (this.#layout === 'diagonals' ? column - row : column) >> 1;
  }

  columnOf(line: number, slot: number): number {
    if (this.#layout === 'rows') return slot;
    return this.#layout === 'diagonals'
      ? slot + ((line + 1) >> 1)
      : slot * 2 + ((line & 1) ^ this.#even);
  }

  rowOf(line: number, slot: number): number {
    if (this.#layout === 'rows') return line;
    return this.#layout === 'diagonals' ? (line >> 1) - slot : line >> 1;
  }

  center(column: number, row: number, out: { x: number; y: number }): void {
    const line = this.lineOf(column, row);
    out.x = this.starts[line & 1] + this.slotOf(column, row) * this.pitchX + this.cellWidth / 2;
    out.y = line * this.pitchY + this.cellHeight / 2;
  }

  pick(x: number, y: number, out: { column: number; row: number }): void {
    if (!Number.isFinite(x + y)) throw invalidArgument('A point', 'two numbers', `${x}, ${y}`);
    const lowest = Math.floor(y / this.pitchY);
    const lines = this.grid.orientation === 'orthogonal' ? 1 : 2;
    let nearest = Infinity;
    for (let up = 0; up < lines; up++) {
      const line = lowest - up;
      const along = x - this.starts[line & 1] - this.cellWidth / 2;
      const slot = Math.floor(along / this.pitchX + 0.5);
      const u = Math.abs(along - slot * this.pitchX) / (this.cellWidth / 2);
      const v = Math.abs((y - line * this.pitchY) / (this.cellHeight / 2) - 1);
      // A distance that is 1 all along the cell's outline.
      const slant =
        u * (1 - this.#flatY / this.cellHeight) + v * (1 - this.#flatX / this.cellWidth);
      const distance = Math.max(u, v, slant);
      if (distance >= nearest) continue;
      nearest = distance;
      out.column = this.columnOf(line, slot);
      out.row = this.rowOf(line, slot);
    }
  }

  /** Turns a step as Tiled's objects measure it into pixels. */
  projectStep({ x, y }: TiledPoint): TiledPoint {
    if (this.#layout !== 'diagonals') return { x, y };
    return { x: ((x - y) * this.cellWidth) / this.cellHeight / 2, y: (x + y) / 2 };
  }

  projectPlace(place: TiledPoint): TiledPoint {
    const { x, y } = this.projectStep(place);
    return { x: this.#layout === 'diagonals' ? x + this.starts[1] : x, y };
  }
}
