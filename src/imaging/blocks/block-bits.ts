/** Reads the fields of a 16-byte block, from its lowest bit up. */
export class BlockBits {
  position = 0;
  // One word more, so that the last field can look past the end.
  readonly #words = new Int32Array(5);

  load(blocks: Uint8Array, at: number): void {
    for (let word = 0; word < 4; word++, at += 4) {
      this.#words[word] =
        blocks[at] | (blocks[at + 1] << 8) | (blocks[at + 2] << 16) | (blocks[at + 3] << 24);
    }
    this.position = 0;
  }

  /** @param count From 0 to 16. */
  read(count: number): number {
    const word = this.position >> 5;
    const shift = this.position & 31;
    this.position += count;
    // In two steps, because a shift by 32 is a shift by 0.
    const above = (this.#words[word + 1] << 1) << (31 - shift);
    return ((this.#words[word] >>> shift) | above) & ((1 << count) - 1);
  }
}
