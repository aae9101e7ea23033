/** Numbers things from 0, in the order in which they first come. */
export class Numbering<Key> {
  readonly #numbers = new Map<Key, number>();

  get keys(): Key[] {
    return [...this.#numbers.keys()];
  }

  of(key: Key): number {
    const known = this.#numbers.get(key);
    if (known !== undefined) return known;
    this.#numbers.set(key, this.#numbers.size);
    return this.#numbers.size - 1;
  }
}
