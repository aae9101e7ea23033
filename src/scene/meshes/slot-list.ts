import { grown } from '../../math/grown.js';

/** A set of slots, in the order that they were added. */
export class SlotList {
  slots = new Int32Array(0);
  count = 0;
  #listed = new Uint8Array(0);

  add(slot: number): void {
    if (slot >= this.#listed.length) this.#grow(slot * 2 + 64);
    if (this.#listed[slot]) return;
    this.#listed[slot] = 1;
    this.slots[this.count++] = slot;
  }

  clear(): void {
    for (let at = 0; at < this.count; at++) this.#listed[this.slots[at]] = 0;
    this.count = 0;
  }

  #grow(capacity: number): void {
    this.slots = grown(this.slots, capacity);
    this.#listed = grown(this.#listed, capacity);
  }
}
