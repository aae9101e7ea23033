import { decodeLegacyText } from '../../text/decode-legacy-text.js';
import { invalidX } from './invalid-x.js';
import type { NumberStack } from './number-stack.js';
import type { TokenKind, Tokens } from './tokens.js';

const [NAME, STRING, INTEGER, GUID, INTEGER_LIST, FLOAT_LIST, TEMPLATE] = [1, 2, 3, 5, 6, 7, 31];
const MARKS: Partial<Record<number, TokenKind>> = {
  10: '{',
  11: '}',
  19: 'separator',
  20: 'separator',
};

export interface BinaryLayout {
  readonly start: number;
  readonly floatSize: 4 | 8;
  /** Whether the bytes came out of a compressed file, whose own offsets differ. */
  readonly unpacked: boolean;
}

/** A list is a separator and then its numbers, since writers cut their lists where they please. */
export class BinaryTokens implements Tokens {
  text = '';
  at = 0;
  readonly #bytes: Uint8Array;
  readonly #view: DataView;
  readonly #layout: BinaryLayout;
  #next: number;
  #listEnd = 0;
  #listHasFloats = false;
  #itemSize = 4;

  constructor(bytes: Uint8Array, layout: BinaryLayout) {
    this.#bytes = bytes;
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.#layout = layout;
    this.#next = layout.start;
  }

  next(): TokenKind {
    this.at = this.#next;
    if (this.at < this.#listEnd) {
      this.#next += this.#itemSize;
      return 'number';
    }
    if (this.at === this.#bytes.length) return 'end';
    const code = this.#view.getUint16(this.#take(2), true);
    switch (code) {
      case NAME:
      case STRING:
        this.text = this.#readText();
        return code === NAME ? 'word' : 'string';
      case GUID:
        this.text = this.#bytes.subarray(this.#take(16), this.#next).join();
        return 'guid';
      case INTEGER:
      case INTEGER_LIST:
      case FLOAT_LIST:
        this.#openList(code === INTEGER ? 1 : this.#readCount(), code === FLOAT_LIST);
        return 'separator';
      case TEMPLATE:
        this.text = 'template';
        return 'word';
      default:
        return MARKS[code] ?? this.#templateSyntax(code);
    }
  }

  pushNumbers(stack: NumberStack): void {
    const [view, size, end, floats] = [
      this.#view,
      this.#itemSize,
      this.#listEnd,
      this.#listHasFloats,
    ];
    let to = stack.length;
    const numbers = stack.extend((end - this.at) / size);
    for (let at = this.at; at < end; at += size) {
      if (!floats) numbers[to++] = view.getUint32(at, true);
      else numbers[to++] = size === 4 ? view.getFloat32(at, true) : view.getFloat64(at, true);
    }
    this.#next = end;
  }

  seek(at: number): void {
    this.#next = at;
    this.#listEnd = 0;
  }

  describe(at: number): string {
    return `byte ${at}${this.#layout.unpacked ? ' of the unpacked data' : ''}`;
  }

  #templateSyntax(code: number): TokenKind {
    if ((code >= 12 && code <= 18) || (code >= 40 && code <= 53)) return 'template-syntax';
    throw invalidX(this.describe(this.at), `${code} is no kind of token`);
  }

  #openList(count: number, floats: boolean): void {
    this.#itemSize = floats ? this.#layout.floatSize : 4;
    const start = this.#take(count * this.#itemSize);
    this.#listHasFloats = floats;
    this.#listEnd = this.#next;
    this.#next = start;
  }

  #readText(): string {
    const bytes = this.#bytes.subarray(this.#take(this.#readCount()), this.#next);
    const terminator = bytes.indexOf(0);
    return decodeLegacyText(terminator < 0 ? bytes : bytes.subarray(0, terminator));
  }

  #readCount(): number {
    return this.#view.getUint32(this.#take(4), true);
  }

  /** Steps over some bytes, and says where they start. */
  #take(length: number): number {
    if (length > this.#bytes.length - this.#next) {
      throw invalidX(this.describe(this.at), 'a token runs past the end of the file');
    }
    this.#next += length;
    return this.#next - length;
  }
}
