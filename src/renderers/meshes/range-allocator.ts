/** Deals out ranges of a fixed length, first fit, and joins them up again as they come back. */
export class RangeAllocator {
  /** In order, and never touching. */
  readonly #free: { start: number; end: number }[];

  constructor(readonly length: number) {
    this.#free = [{ start: 0, end: length }];
  }

  get empty(): boolean {
    return this.#free.length === 1 && this.#free[0].end - this.#free[0].start === this.length;
  }

  /** The start of a range, or -1 if there is no room. */
  take(length: number): number {
    const index = this.#free.findIndex(({ start, end }) => end - start >= length);
    if (index < 0) return -1;
    const range = this.#free[index];
    range.start += length;
    if (range.start === range.end) this.#free.splice(index, 1);
    return range.start - length;
  }

  giveBack(start: number, length: number): void {
    const free = this.#free;
    const range = { start, end: start + length };
    let index = free.findLastIndex((other) => other.end <= start) + 1;
    if (free.at(index)?.start === range.end) range.end = free.splice(index, 1)[0].end;
    if (index > 0 && free[index - 1].end === start) range.start = free.splice(--index, 1)[0].start;
    free.splice(index, 0, range);
  }
}
