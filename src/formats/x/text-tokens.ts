import { invalidX } from './invalid-x.js';
import type { NumberStack } from './number-stack.js';
import type { TokenKind, Tokens } from './tokens.js';

const [LF, CR, SPACE] = [10, 13, 32];
const [QUOTE, HASH, COMMA, SLASH, SEMICOLON, LESS, OPEN, CLOSE] = Array.from('"#,/;<{}', (mark) =>
  mark.charCodeAt(0),
);
/** As C libraries print them. */
const NOT_FINITE = /^[-+]?(1\.#(IND|INF|QNAN|SNAN)\d*|nan(\(ind\))?|inf)$/i;

export class TextTokens implements Tokens {
  text = '';
  at = 0;
  readonly #source: string;
  #next: number;
  #number = 0;

  constructor(source: string, start: number) {
    this.#source = source;
    this.#next = start;
  }

  next(): TokenKind {
    this.at = this.#skipBlanks();
    if (this.at >= this.#source.length) return 'end';
    this.#next = this.at + 1;
    switch (this.#source.charCodeAt(this.at)) {
      case COMMA:
      case SEMICOLON:
        return 'separator';
      case OPEN:
        return '{';
      case CLOSE:
        return '}';
      case QUOTE:
        // Some exporters double each backslash, and some do not.
        this.text = this.#readUntil('"').replaceAll('\\\\', '\\');
        return 'string';
      case LESS:
        this.text = this.#readUntil('>').trim().toLowerCase();
        return 'guid';
      default:
        return this.#readWord();
    }
  }

  pushNumbers(stack: NumberStack): void {
    stack.extend(1)[stack.length - 1] = this.#number;
  }

  seek(at: number): void {
    this.#next = at;
  }

  describe(at: number): string {
    // Not by splitting: a small compressed file can hold more lines than an array can.
    const source = this.#source;
    let [line, start] = [1, 0];
    for (let next = 0; next < at; next++) {
      const code = source.charCodeAt(next);
      if (code !== LF && (code !== CR || source.charCodeAt(next + 1) === LF)) continue;
      line++;
      start = next + 1;
    }
    return `line ${line}, column ${at - start + 1}`;
  }

  #skipBlanks(): number {
    const source = this.#source;
    let at = this.#next;
    for (; at < source.length; at++) {
      const code = source.charCodeAt(at);
      if (code === HASH || this.#slashesAt(at)) {
        while (at < source.length && source[at] !== '\n' && source[at] !== '\r') at++;
      } else if (code > SPACE) break;
    }
    return Math.min(at, source.length);
  }

  #slashesAt(at: number): boolean {
    return this.#source.charCodeAt(at) === SLASH && this.#source.charCodeAt(at + 1) === SLASH;
  }

  #readUntil(mark: string): string {
    const end = this.#source.indexOf(mark, this.#next);
    if (end < 0) throw invalidX(this.describe(this.at), `the closing ${mark} is missing`);
    this.#next = end + 1;
    return this.#source.slice(this.at + 1, end);
  }

  /** A # within a word starts no comment: "Material#25" and "1.#QNAN0" are both common. */
  #readWord(): TokenKind {
    const source = this.#source;
    let end = this.#next;
    while (end < source.length && !endsWord(source.charCodeAt(end)) && !this.#slashesAt(end)) end++;
    this.#next = end;
    this.text = source.slice(this.at, end);
    this.#number = Number(this.text);
    return Number.isNaN(this.#number) && !NOT_FINITE.test(this.text) ? 'word' : 'number';
  }
}

function endsWord(code: number): boolean {
  if (code <= SPACE || code === SEMICOLON || code === COMMA) return true;
  return code === OPEN || code === CLOSE || code === QUOTE || code === LESS;
}
