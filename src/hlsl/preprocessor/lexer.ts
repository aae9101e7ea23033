import { fail } from '../diagnostics.js';
import type { SourceFile } from '../place.js';
import { lineShiftOf, type RenumberedFile } from './source-file.js';
import type { Token, TokenKind } from './token.js';

// Shift-JIS and its like end some letters with a backslash's byte, which must not join lines.
const CONTINUATION = /(?<![\x80-\uffff])\\\n/;
const NAME = /\w+/y;
// As in C, it takes in whatever letters follow. The dot of `1.xxx` is left for the swizzle.
const NUMBER = /0x\w*|(?:\d+(?:\.(?![xyzwrgba_])(?:#(?=IN|[QS]NAN))?\d*)?|\.\d+)(?:e[+-]\d)?\w*/iy;
const SYMBOL = /<<=?|>>=?|\+\+|--|&&|\|\||##|::|\.\.\.|[-+*/%&|^<>=!]=?|[#:.?~]/y;
const CHARACTER = /'(?:[^'\\\n]|\\[^\n]\w{0,2})'/y;
const STRING_PART = /[^"\\\n]+|\\[^\n]?/y;
const HEADER_NAME = /<[^>\n]*>|"[^"\n]*"/y;
const BLANKS = /[ \t]+/y;
// Spaces pasted from a page, and a continuation that was not joined, as with blanks after it.
const ODD_SPACE = /[^\S\n]|\u200b|\\[ \t]*\n/y;
// DOS ends a file with Ctrl-Z, and some tools pad one with zeros.
// eslint-disable-next-line no-control-regex
const EARLY_END = /\x1a|(?<!\0)\0+$/y;

/** Cuts one file into tokens, on demand. Only a comment that never ends is a fault here. */
export class Lexer {
  #file: SourceFile;
  /** The file's text with continued lines joined. */
  readonly #text: string;
  /** Where in `#text` each continuation was taken out. */
  readonly #joins: number[] = [];
  #joinsPassed = 0;
  #at = 0;
  #gap: Token['gap'] = 'line';
  #counted = { offset: 0, line: 1 };

  constructor(file: SourceFile) {
    this.#file = file;
    const parts = file.text.includes('\\\n') ? file.text.split(CONTINUATION) : [file.text];
    this.#text = parts.join('');
    let length = 0;
    for (const part of parts) this.#joins.push((length += part.length));
    this.#joins[parts.length - 1] = length + 1;
  }

  get file(): SourceFile {
    return this.#file;
  }

  /** The number of the line that has been reached. */
  get line(): number {
    const { text } = this.#file;
    const offset = this.#offsetOf(this.#at);
    const counted = this.#counted;
    for (; counted.offset < offset; counted.offset++) {
      if (text[counted.offset] === '\n') counted.line++;
    }
    return counted.line + lineShiftOf(this.#file);
  }

  /** Gives the next line this number, and the file this name. */
  renumber(line: number, name = this.#file.name): void {
    const lineShift = lineShiftOf(this.#file) + line - this.line - 1;
    const file: RenumberedFile = { ...this.#file, name, lineShift };
    this.#file = file;
  }

  /** With `inLine`, the end of the line is an end token too. */
  next(inLine = false): Token {
    const code = this.#skipSpace(inLine);
    const start = this.#at;
    let kind: TokenKind = 'symbol';
    if ((code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95) {
      kind = 'name';
      this.#take(NAME);
    } else if (code === 40 || code === 41 || code === 44 || code === 59) this.#at++;
    else if (code === 91 || code === 93 || code === 123 || code === 125) this.#at++;
    else if (code >= 46 && code <= 57 && this.#take(NUMBER)) kind = 'number';
    else if (!this.#take(SYMBOL)) kind = this.#takeOther(code);
    return this.#tokenFrom(start, kind);
  }

  restOfLine(): Token[] {
    const tokens: Token[] = [];
    for (let token; (token = this.next(true)).kind !== 'end';) tokens.push(token);
    return tokens;
  }

  /** The `"path"` or `<path>` of an `#include`, in which a backslash escapes nothing. */
  headerName(): Token | undefined {
    this.#skipSpace(true);
    const start = this.#at;
    return this.#take(HEADER_NAME) ? this.#tokenFrom(start, 'string') : undefined;
  }

  #tokenFrom(start: number, kind: TokenKind): Token {
    const gap = this.#gap;
    this.#gap = 'none';
    return {
      kind,
      text: this.#text.slice(start, this.#at),
      gap,
      final: false,
      file: this.#file,
      offset: this.#offsetOf(start),
      expansion: undefined,
    };
  }

  #offsetOf(at: number): number {
    while (this.#joins[this.#joinsPassed] <= at) this.#joinsPassed++;
    return at + 2 * this.#joinsPassed;
  }

  #take(pattern: RegExp): boolean {
    pattern.lastIndex = this.#at;
    if (!pattern.test(this.#text)) return false;
    this.#at = pattern.lastIndex;
    return true;
  }

  #takeOther(code: number): TokenKind {
    if (code < 0) return 'end';
    if (this.#take(CHARACTER)) return 'character';
    if (code !== 34) {
      this.#at += (this.#text.codePointAt(this.#at) ?? 0) > 0xffff ? 2 : 1;
      return 'stray';
    }
    for (this.#at++; this.#take(STRING_PART););
    if (this.#text[this.#at] !== '"') return 'stray';
    this.#at++;
    return 'string';
  }

  /** Gives the code of the character that it stops at, or -1 at the end. */
  #skipSpace(inLine: boolean): number {
    const text = this.#text;
    while (this.#at < text.length) {
      const code = text.charCodeAt(this.#at);
      if (code > 32 && code < 127 && code !== 47 && code !== 92) return code;
      if (code === 10) {
        if (inLine) break;
        this.#at++;
        this.#gap = 'line';
        continue;
      }
      if (code === 32 && text.charCodeAt(this.#at + 1) > 32) this.#at++;
      else if (code === 32 || code === 9) this.#take(BLANKS);
      else if (!(code === 47 ? this.#skipComment() : this.#take(ODD_SPACE))) {
        EARLY_END.lastIndex = this.#at;
        return EARLY_END.test(text) ? -1 : code;
      }
      if (this.#gap === 'none') this.#gap = 'space';
    }
    return -1;
  }

  #skipComment(): boolean {
    const text = this.#text;
    const second = text[this.#at + 1];
    if (second === '/') {
      const end = text.indexOf('\n', this.#at);
      this.#at = end < 0 ? text.length : end;
    } else if (second === '*') {
      const end = text.indexOf('*/', this.#at + 2);
      if (end < 0) fail(this.#tokenFrom(this.#at, 'stray'), 'this comment has no closing "*/"');
      this.#at = end + 2;
    } else return false;
    return true;
  }
}
