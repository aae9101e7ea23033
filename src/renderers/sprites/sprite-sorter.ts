import { RadixSort } from '../radix-sort.js';
import type { StreamBuffer } from '../stream-buffer.js';
import type { SpriteStyles } from './sprite-styles.js';
import { DEPTH_WORD, DETAILED, SPRITE_WORDS, STYLE_WORD } from './sprite-layout.js';

const SIGN_BIT = 1 << 31;

/** Reorders sprite records in place. Equal keys keep their order. */
export class SpriteSorter {
  readonly #radix = new RadixSort();
  #copy = new Int32Array(0);

  constructor(
    private readonly poses: StreamBuffer,
    private readonly details: StreamBuffer,
    private readonly styles: SpriteStyles,
  ) {}

  /** Sorts the records from offset `start` to the last. */
  sort(start: number, by: 'texture' | 'backToFront' | 'frontToBack'): void {
    const { poses, details } = this;
    const count = (poses.used - start) / SPRITE_WORDS;
    const keys = this.#radix.keysFor(count);
    const reverse = by === 'backToFront' ? -1 : 0;
    for (let index = 0, at = start; index < count; index++, at += SPRITE_WORDS) {
      const style = poses.ints[at + STYLE_WORD];
      if (by === 'texture') {
        keys[index] = this.styles.textureIndexOf(style);
      } else {
        // A float's bits, changed so that they order as the float does, with -0 equal to 0.
        const bits = style & DETAILED ? details.ints[at + DEPTH_WORD] : 0;
        keys[index] = (bits < 0 ? -bits : bits | SIGN_BIT) ^ reverse;
      }
    }
    const order = this.#radix.sort(count);
    if (!order) return;
    this.#permute(poses.ints, start, count, order);
    if (details.used <= start) return;
    details.extendTo(poses.used);
    this.#permute(details.ints, start, count, order);
  }

  #permute(records: Int32Array, start: number, count: number, order: Uint32Array): void {
    const words = count * SPRITE_WORDS;
    if (this.#copy.length < words) this.#copy = new Int32Array(words * 2);
    const copy = this.#copy;
    for (let word = 0; word < words; word++) copy[word] = records[start + word];
    for (let index = 0, to = start; index < count; index++) {
      const from = order[index] * SPRITE_WORDS;
      for (let word = 0; word < SPRITE_WORDS; word++) records[to++] = copy[from + word];
    }
  }
}
