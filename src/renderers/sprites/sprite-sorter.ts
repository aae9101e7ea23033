import { RadixSort } from '../radix-sort.js';
import type { RegionTable } from './region-table.js';
import { DEPTH_WORD, SPRITE_WORDS, STYLE_WORD } from './sprite-layout.js';

const SIGN_BIT = 1 << 31;

/** Reorders sprite records in place. Equal keys keep their order. */
export class SpriteSorter {
  private readonly radix = new RadixSort();
  private copy = new Int32Array(0);

  constructor(private readonly regions: RegionTable) {}

  /** `start` and `end` are offsets in `records`. */
  sort(
    records: Int32Array,
    start: number,
    end: number,
    by: 'texture' | 'backToFront' | 'frontToBack',
  ): void {
    const count = (end - start) / SPRITE_WORDS;
    const keys = this.radix.keysFor(count);
    const reverse = by === 'backToFront' ? -1 : 0;
    for (let index = 0, at = start; index < count; index++, at += SPRITE_WORDS) {
      if (by === 'texture') {
        keys[index] = this.regions.textureIndexOf(records[at + STYLE_WORD]);
      } else {
        // A float's bits, changed so that they order as the float does, with -0 equal to 0.
        const bits = records[at + DEPTH_WORD];
        keys[index] = (bits < 0 ? -bits : bits | SIGN_BIT) ^ reverse;
      }
    }
    const order = this.radix.sort(count);
    if (order) this.permute(records, start, count, order);
  }

  private permute(records: Int32Array, start: number, count: number, order: Uint32Array): void {
    const words = count * SPRITE_WORDS;
    if (this.copy.length < words) this.copy = new Int32Array(words * 2);
    const { copy } = this;
    copy.set(records.subarray(start, start + words));
    for (let index = 0, to = start; index < count; index++) {
      const from = order[index] * SPRITE_WORDS;
      for (let word = 0; word < SPRITE_WORDS; word++) records[to++] = copy[from + word];
    }
  }
}
