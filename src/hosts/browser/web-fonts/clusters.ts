import { PairTable } from '../../../renderers/text/pair-table.js';

const FIRST_CLUSTER = 0x110000;
/** Pairs that a cache may hold before it starts afresh. Chinese has millions. */
export const MOST_PAIRS = 50_000;
/** In UTF-16 units. It is more than the longest emoji, and bounds a pile of accents. */
const LONGEST = 32;

/** Gives codes beyond Unicode to runs that are one glyph: an accented letter, a flag, a family. */
export class Clusters {
  readonly #segmenter = new Intl.Segmenter();
  readonly #texts: string[] = [];
  readonly #joined = new PairTable();
  readonly #apart = new PairTable();

  textOf(code: number): string {
    return code < FIRST_CLUSTER ? String.fromCodePoint(code) : this.#texts[code - FIRST_CLUSTER];
  }

  /** The code of the two together, or 0. */
  combine(first: number, second: number): number {
    return (
      this.#apart.get(first, second) ?? this.#joined.get(first, second) ?? this.#meet(first, second)
    );
  }

  #meet(first: number, second: number): number {
    const text = this.textOf(first) + this.textOf(second);
    if (text.length <= LONGEST && this.#segmenter.segment(text).containing(0)?.segment === text) {
      return this.#joined.set(first, second, FIRST_CLUSTER + this.#texts.push(text) - 1);
    }
    if (this.#apart.size >= MOST_PAIRS) this.#apart.clear();
    return this.#apart.set(first, second, 0);
  }
}
