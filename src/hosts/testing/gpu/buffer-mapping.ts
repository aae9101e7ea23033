import { optionalUnsigned, unsigned } from './arguments.js';
import { operationError } from './misuse.js';

/** The mapped part of a buffer, and the ranges of it that were handed out. */
export class BufferMapping {
  readonly #ranges: { readonly offset: number; readonly copy: Uint8Array<ArrayBuffer> }[] = [];

  constructor(
    private readonly contents: Uint8Array,
    private readonly start: number,
    private readonly end: number,
    private readonly writable: boolean,
  ) {}

  range(title: string, givenOffset = 0, givenSize?: number): ArrayBuffer {
    const offset = unsigned('offset', givenOffset);
    const size = optionalUnsigned('size', givenSize) ?? Math.max(0, this.contents.length - offset);
    const range = `Bytes ${offset} to ${offset + size} of ${title}`;
    if (offset % 8 !== 0 || size % 4 !== 0) {
      throw operationError(`${range} need an offset aligned to 8 and a size aligned to 4.`);
    }
    if (offset < this.start || offset + size > this.end) {
      throw operationError(`${range} are not all mapped.`);
    }
    if (
      this.#ranges.some((it) => it.offset < offset + size && offset < it.offset + it.copy.length)
    ) {
      throw operationError(`${range} overlap a range that was already taken.`);
    }
    const copy = this.contents.slice(offset, offset + size);
    this.#ranges.push({ offset, copy });
    return copy.buffer;
  }

  /** Keeps what was written, and detaches the ranges so that late reads fail as they would. */
  close(): void {
    for (const { offset, copy } of this.#ranges) {
      if (this.writable) this.contents.set(copy, offset);
      structuredClone(copy.buffer, { transfer: [copy.buffer] });
    }
  }
}
