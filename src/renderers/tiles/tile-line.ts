import { grown } from '../../math/grown.js';

/** The index of the first of `count` rising numbers that is `value` or more. */
export function firstFrom(sorted: ArrayLike<number>, count: number, value: number): number {
  // Right at once where there are no gaps.
  const guess = count > 0 ? value - sorted[0] : 0;
  if (guess <= 0) return 0;
  if (guess < count && sorted[guess] === value) return guess;
  let low = 0;
  let high = count;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The cells of one line that are not empty, from left to right. Empty ones cost nothing. */
export class TileLine {
  count = 0;
  slots = new Int32Array(4);
  /** Signed, so that the commonest are small integers to V8. */
  cells = new Int32Array(4);

  get(slot: number): number {
    const at = firstFrom(this.slots, this.count, slot);
    return at < this.count && this.slots[at] === slot ? this.cells[at] : 0;
  }

  set(slot: number, cell: number): void {
    const { count } = this;
    const isLast = count === 0 || slot > this.slots[count - 1];
    const at = isLast ? count : firstFrom(this.slots, count, slot);
    if (isLast || this.slots[at] !== slot) {
      if (cell === 0) return;
      this.#move(at, at + 1);
    } else if (cell === 0) return this.#move(at + 1, at);
    this.slots[at] = slot;
    this.cells[at] = cell;
  }

  #move(from: number, to: number): void {
    const { count } = this;
    this.count += to - from;
    if (this.count > this.slots.length) {
      this.slots = grown(this.slots, count * 2);
      this.cells = grown(this.cells, count * 2);
    }
    if (from === count) return;
    this.slots.copyWithin(to, from, count);
    this.cells.copyWithin(to, from, count);
  }
}
