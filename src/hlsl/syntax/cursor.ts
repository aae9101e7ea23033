import { fail } from '../diagnostics.js';
import { changed, describeToken, endAfter, type Token } from '../preprocessor/token.js';
import { RESERVED } from './keywords.js';

/** A position among tokens, and how deep in the tree it is. */
export class Cursor {
  token: Token;
  index = 0;
  readonly #tokens: readonly Token[];
  readonly #nesting: number;
  #depth = 0;
  /** The depth of the deepest node in the chain that is being read. */
  #deepest = 0;

  /** The last token must be of the kind `end`. */
  constructor(tokens: readonly Token[], nesting: number) {
    this.#tokens = tokens;
    this.#nesting = nesting;
    this.token = tokens[0];
  }

  peek(ahead = 1): Token {
    return this.#tokens[Math.min(this.index + ahead, this.#tokens.length - 1)];
  }

  advance(): Token {
    const { token } = this;
    if (token.kind !== 'end') this.token = this.#tokens[++this.index];
    return token;
  }

  at(text: string): boolean {
    return this.token.text === text;
  }

  accept(text: string): boolean {
    if (this.token.text !== text) return false;
    this.token = this.#tokens[++this.index];
    return true;
  }

  expect(text: string, what?: string): void {
    if (!this.accept(text)) this.expected(what ?? `"${text}"`, text === ';');
  }

  /** Takes a name that could be declared. */
  name(what: string): Token {
    const { token } = this;
    if (RESERVED.has(token.text)) {
      fail(token, `expected ${what}, but found the keyword "${token.text}"`);
    }
    return this.word(what);
  }

  /** Takes any name or keyword. */
  word(what: string): Token {
    if (this.token.kind !== 'name') this.expected(what);
    return this.advance();
  }

  /** Takes a `>`, even if it is the start of `>>` or `>=`. */
  acceptAngle(): boolean {
    const { token } = this;
    if (!token.text.startsWith('>')) return false;
    if (token.text === '>') this.advance();
    else this.token = changed(token, { text: token.text.slice(1), offset: token.offset + 1 });
    return true;
  }

  /** Passes over stray semicolons, and says whether braces hold more. It takes the closing one. */
  moreInBraces(): boolean {
    while (this.accept(';'));
    if (this.token.kind === 'end') this.expected('"}"');
    return !this.accept('}');
  }

  /** What `endsLine` is reported on the line that lacks it, not on the next. */
  expected(what: string, endsLine = false): never {
    const { token } = this;
    const isLate = endsLine && token.gap === 'line' && token.kind !== 'stray';
    if (token.text === '::') fail(token, '"::" is not supported: effects have no namespaces');
    fail(
      isLate ? endAfter(this.peek(-1)) : token,
      `expected ${what}, but found ${describeToken(token, 'file')}`,
    );
  }

  descend(): void {
    if (++this.#depth > this.#deepest) this.#reach(this.#depth);
  }

  ascend(): void {
    this.#depth--;
  }

  /**
   * `a + b + c` is read by a loop, but each operator puts all before it a level lower, where a
   * walk of the tree must recurse. Gives a mark to hand to `endChain`.
   */
  beginChain(): number {
    const mark = this.#deepest;
    this.#deepest = this.#depth;
    return mark;
  }

  /** Takes the operator that lengthens the chain. */
  link(): Token {
    this.#reach(this.#deepest + 1);
    return this.advance();
  }

  endChain(mark: number): void {
    if (mark > this.#deepest) this.#deepest = mark;
  }

  #reach(depth: number): void {
    this.#deepest = depth;
    if (depth <= this.#nesting) return;
    fail(
      this.token,
      `this nests or chains more than ${this.#nesting} deep; split it up, or raise limits.nesting`,
    );
  }
}
