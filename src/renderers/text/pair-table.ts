/** Numbers by a pair of codes. Two levels, because one key for both would be a boxed number. */
export class PairTable {
  size = 0;
  readonly #rows = new Map<number, Map<number, number>>();

  get(first: number, second: number): number | undefined {
    return this.#rows.get(first)?.get(second);
  }

  set(first: number, second: number, value: number): number {
    const row = this.#rows.get(first) ?? new Map<number, number>();
    if (!row.has(second)) this.size++;
    this.#rows.set(first, row.set(second, value));
    return value;
  }

  clear(): void {
    this.size = 0;
    this.#rows.clear();
  }
}
