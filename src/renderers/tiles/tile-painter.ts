import { FLAG_SHIFT, GID_MASK } from '../../formats/tiled/cells.js';
import type { SpriteBatch } from '../../interfaces/sprite-batch.js';
import type { Easel } from './easel.js';
import { firstFrom, type TileLine } from './tile-line.js';
import type { TileStore } from './tile-store.js';

/** Beyond every line and slot, and still a small integer to V8. */
const LIMIT = 2 ** 30 - 1;
/** Cells are thinned out so that none is drawn smaller than this, in the target's pixels. */
const SMALLEST_CELL = 0.5;

/** Draws the cells of one layer that are in view. It never looks at the others. */
export class TilePainter {
  /** Every cell is drawn at 1. At 3, one cell stands for three by three, and so on. */
  #step = 1;
  /** The left of slot 0, on the line in hand. */
  #start = 0;

  constructor(
    private readonly store: TileStore,
    private readonly easel: Easel,
  ) {}

  paint(batch: SpriteBatch): void {
    const { lattice, numbers, reach } = this.store;
    const { cellWidth, cellHeight, pitchY, grid } = lattice;
    const { area } = this.easel.sight;
    const needed = (area.pixel * SMALLEST_CELL) / Math.max(cellWidth, cellHeight);
    // An odd step keeps shifted and unshifted lines in turn.
    const step = (this.#step = Math.min(Math.ceil(needed), 2 ** 20) | 1);
    this.easel.brush.scale = step;
    const middle = this.easel.y + cellHeight / 2;
    const top = (area.top - middle - (reach.bottom + cellHeight / 2) * step) / pitchY;
    const bottom = (area.bottom - middle - (reach.top + cellHeight / 2) * step) / pitchY;
    const first = firstFrom(
      numbers,
      numbers.length,
      Math.max(-LIMIT, Math.min(LIMIT, Math.floor(top) + 1)) | 0,
    );
    const end = firstFrom(
      numbers,
      numbers.length,
      Math.max(-LIMIT, Math.min(LIMIT, Math.ceil(bottom))) | 0,
    );
    for (let at = first; at < end; at++) {
      const index = grid.upward ? first + end - 1 - at : at;
      if (step === 1 || remainder(numbers[index], step) === step >> 1) {
        this.#paintLine(batch, index);
      }
    }
  }

  #paintLine(batch: SpriteBatch, index: number): void {
    const { lattice, reach } = this.store;
    const { cellWidth, cellHeight, pitchX, starts } = lattice;
    const { box, brush, sight } = this.easel;
    const step = this.#step;
    const number = this.store.numbers[index];
    const x = (this.#start = this.easel.x + starts[number & 1] - (cellWidth * (step - 1)) / 2);
    const y = (brush.y = this.easel.y + number * lattice.pitchY + (cellHeight * (step + 1)) / 2);
    box.left = x + reach.left * step;
    box.right = x + reach.right * step;
    box.top = y + reach.top * step;
    box.bottom = y + reach.bottom * step;
    if (!sight.sweep(box)) return;
    const line = this.store.lines[index];
    const { slots, count } = line;
    const first = firstFrom(
      slots,
      count,
      Math.max(-LIMIT, Math.min(LIMIT, Math.floor(sight.from / pitchX) + 1)) | 0,
    );
    const end = firstFrom(
      slots,
      count,
      Math.max(-LIMIT, Math.min(LIMIT, Math.ceil(sight.to / pitchX))) | 0,
    );
    if (step > 1) {
      const isShifted = starts[number & 1] > starts[~number & 1];
      this.#paintSome(batch, line, first, end, isShifted ? step - 1 : step >> 1);
    } else if (lattice.grid.leftward) {
      for (let at = end - 1; at >= first; at--) this.#paintCell(batch, line, at);
    } else for (let at = first; at < end; at++) this.#paintCell(batch, line, at);
  }

  /** Those whose slot leaves `phase` when divided by the step. */
  #paintSome(batch: SpriteBatch, line: TileLine, first: number, end: number, phase: number): void {
    for (let at = first; at < end;) {
      const slot = line.slots[at];
      const ahead = remainder(phase - slot, this.#step);
      if (ahead === 0) this.#paintCell(batch, line, at);
      at = firstFrom(line.slots, line.count, slot + (ahead || this.#step));
    }
  }

  #paintCell(batch: SpriteBatch, line: TileLine, at: number): void {
    const { lattice, catalog } = this.store;
    const { brush } = this.easel;
    const tile = catalog.get(line.cells[at] & GID_MASK);
    brush.flags = line.cells[at] >>> FLAG_SHIFT;
    brush.x = this.#start + line.slots[at] * lattice.pitchX;
    brush.paint(batch, tile, tile.inCell);
  }
}

function remainder(value: number, divisor: number): number {
  return ((value % divisor) + divisor) % divisor;
}
