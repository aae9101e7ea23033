const DIGIT_BITS = 8;
const DIGIT_MASK = (1 << DIGIT_BITS) - 1;

/** A stable sort of 32-bit keys, in linear time, that makes no garbage once it has grown. */
export class RadixSort {
  #keys = new Uint32Array(0);
  #order = new Uint32Array(0);
  #spare = new Uint32Array(0);
  readonly #starts = new Uint32Array(DIGIT_MASK + 1);

  /** The array to fill with `count` keys before calling `sort`. */
  keysFor(count: number): Uint32Array {
    if (this.#keys.length < count) {
      this.#keys = new Uint32Array(count * 2);
      this.#order = new Uint32Array(count * 2);
      this.#spare = new Uint32Array(count * 2);
    }
    return this.#keys;
  }

  /** The indices of the keys from least to greatest, or undefined if they are in order already. */
  sort(count: number): Uint32Array | undefined {
    const keys = this.#keys;
    let sorted = true;
    let differingBits = 0;
    for (let index = 1; index < count; index++) {
      if (keys[index] < keys[index - 1]) sorted = false;
      differingBits |= keys[index] ^ keys[0];
    }
    if (sorted) return undefined;

    for (let index = 0; index < count; index++) this.#order[index] = index;
    for (let shift = 0; shift < 32; shift += DIGIT_BITS) {
      if ((differingBits >>> shift) & DIGIT_MASK) this.#sortByDigit(count, shift);
    }
    return this.#order;
  }

  #sortByDigit(count: number, shift: number): void {
    const keys = this.#keys;
    const order = this.#order;
    const spare = this.#spare;
    const starts = this.#starts;
    starts.fill(0);
    for (let index = 0; index < count; index++) starts[(keys[index] >>> shift) & DIGIT_MASK]++;
    for (let digit = 0, total = 0; digit <= DIGIT_MASK; digit++) {
      total += starts[digit];
      starts[digit] = total - starts[digit];
    }
    for (let index = 0; index < count; index++) {
      const item = order[index];
      spare[starts[(keys[item] >>> shift) & DIGIT_MASK]++] = item;
    }
    this.#order = spare;
    this.#spare = order;
  }
}
