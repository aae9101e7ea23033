import { grown } from '../../math/grown.js';
import type { VisibleArea } from '../../math/visible-area.js';

const MOST_ACROSS = 256;
const MOST_CELLS = (MOST_ACROSS + 1) ** 2;

/** Finds the squares of a grid that thick segments reach into, and lists the segments of each. */
export class CellGrid {
  /** The segment for `include` or `mark`, and how far around it to reach. */
  x1 = 0;
  y1 = 0;
  x2 = 0;
  y2 = 0;
  radius = 0;

  size = 1;
  left = 0;
  top = 0;
  right = 0;
  bottom = 0;
  columns = 0;
  #rows = 0;

  /** The cells that have a list, and by cell, the list's length and its first link. */
  readonly marked = new Int32Array(MOST_CELLS);
  markedCount = 0;
  readonly lengths = new Int32Array(MOST_CELLS);
  readonly heads = new Int32Array(MOST_CELLS);
  /** Pairs: an item, and the next link. */
  links = new Int32Array(1024);
  #linksUsed = 0;

  clear(): void {
    while (this.markedCount > 0) this.lengths[this.marked[--this.markedCount]] = 0;
    this.#linksUsed = 0;
    this.left = this.top = Infinity;
    this.right = this.bottom = -Infinity;
  }

  include(): void {
    this.left = Math.min(this.left, Math.min(this.x1, this.x2) - this.radius);
    this.top = Math.min(this.top, Math.min(this.y1, this.y2) - this.radius);
    this.right = Math.max(this.right, Math.max(this.x1, this.x2) + this.radius);
    this.bottom = Math.max(this.bottom, Math.max(this.y1, this.y2) + this.radius);
  }

  /** Lays cells of at least `size` over what is included and in the area. False if nothing is. */
  lay(area: VisibleArea): boolean {
    this.left = Math.max(this.left, area.left - area.pixel);
    this.top = Math.max(this.top, area.top - area.pixel);
    const width = Math.min(this.right, area.right + area.pixel) - this.left;
    const height = Math.min(this.bottom, area.bottom + area.pixel) - this.top;
    if (!(width > 0 && height > 0)) return false;
    const longest = Math.max(width, height);
    this.size = Math.min(Math.max(this.size, longest / MOST_ACROSS), longest);
    this.columns = Math.ceil(width / this.size) | 0;
    this.#rows = Math.ceil(height / this.size) | 0;
    return true;
  }

  mark(item: number): void {
    const reach = this.radius / this.size;
    const x = (this.x1 - this.left) / this.size;
    const y = (this.y1 - this.top) / this.size;
    const across = (this.x2 - this.x1) / this.size;
    const down = (this.y2 - this.y1) / this.size;
    const firstRow = Math.min(Math.max(y + Math.min(down, 0) - reach, 0), this.#rows) | 0;
    const endRow = Math.max(Math.min(y + Math.max(down, 0) + reach + 1, this.#rows), 0) | 0;
    for (let row = firstRow; row < endRow; row++) {
      // The stretch of the segment that is within reach of this row.
      const enters = down === 0 ? 0 : Math.min(Math.max((row - reach - y) / down, 0), 1);
      const leaves = down === 0 ? 1 : Math.min(Math.max((row + 1 + reach - y) / down, 0), 1);
      const low = x + Math.min(enters * across, leaves * across) - reach;
      const high = x + Math.max(enters * across, leaves * across) + reach;
      const end = Math.max(Math.min(high + 1, this.columns), 0) | 0;
      for (let column = Math.min(Math.max(low, 0), end) | 0; column < end; column++) {
        this.#link(row * this.columns + column, item);
      }
    }
  }

  #link(cell: number, item: number): void {
    if (this.lengths[cell] === 0) this.marked[this.markedCount++] = cell;
    else if (this.links[this.heads[cell]] === item) return;
    const at = this.#linksUsed;
    if (at === this.links.length) this.links = grown(this.links, at * 2);
    this.links[at] = item;
    this.links[at + 1] = this.heads[cell];
    this.heads[cell] = at;
    this.lengths[cell]++;
    this.#linksUsed += 2;
  }
}
