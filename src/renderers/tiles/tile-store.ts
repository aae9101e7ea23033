import { FLAG_SHIFT, GID_MASK } from '../../formats/tiled/cells.js';
import type { TiledChunk } from '../../formats/tiled/tiled-map.js';
import { Box } from './box.js';
import type { Lattice } from './lattice.js';
import type { TileCatalog } from './tile-catalog.js';
import { firstFrom, TileLine } from './tile-line.js';

/** The cells of one layer, in the order of drawing. */
export class TileStore {
  /** The numbers of `lines`, rising. */
  readonly numbers: number[] = [];
  readonly lines: TileLine[] = [];
  /** Around all the pictures that its cells have had, from a cell's bottom left. */
  readonly reach = new Box();
  readonly #measured = new Set<number>();

  /** @param extent The map's box, which grows around each cell that is filled. */
  constructor(
    readonly lattice: Lattice,
    readonly catalog: TileCatalog,
    private readonly extent: Box | undefined,
  ) {}

  get(column: number, row: number): number {
    const { lattice, numbers } = this;
    const line = lattice.lineOf(column, row);
    const at = firstFrom(numbers, numbers.length, line);
    return at < numbers.length && numbers[at] === line
      ? this.lines[at].get(lattice.slotOf(column, row))
      : 0;
  }

  set(column: number, row: number, cell: number): void {
    const { lattice, numbers } = this;
    if (cell !== 0 && !this.#measured.has(cell)) {
      this.catalog.get(cell & GID_MASK).cover(cell >>> FLAG_SHIFT, this.reach);
      this.#measured.add(cell);
    }
    const line = lattice.lineOf(column, row);
    const slot = lattice.slotOf(column, row);
    const at = firstFrom(numbers, numbers.length, line);
    if (at === numbers.length || numbers[at] !== line) {
      if (cell === 0) return;
      numbers.splice(at, 0, line);
      this.lines.splice(at, 0, new TileLine());
    }
    this.lines[at].set(slot, cell);
    if (cell === 0 || !this.extent) return;
    const [reachX, reachY] = [lattice.cellWidth / 2, lattice.cellHeight / 2];
    const x = lattice.starts[line & 1] + slot * lattice.pitchX + reachX;
    this.extent.hold(x, line * lattice.pitchY + reachY, reachX, reachY);
  }

  /** Goes from left to right, so that each cell is added at or near the end of its line. */
  fill(chunks: readonly TiledChunk[]): void {
    for (const { x, y, width, height, cells } of chunks.toSorted((a, b) => a.x - b.x)) {
      for (let column = 0; column < width && height > 0; column++) {
        for (let row = 0; row < height; row++) {
          const cell = cells[row * width + column] | 0;
          if (cell & GID_MASK) this.set(x + column, y + row, cell);
        }
      }
    }
  }
}
