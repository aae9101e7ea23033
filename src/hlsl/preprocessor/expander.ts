import { fail } from '../diagnostics.js';
import type { MacroTable } from './macro-table.js';
import type { Macro } from './macro.js';
import { substitute } from './substitute.js';
import { changed, type Token } from './token.js';

export interface TokenSource {
  /** After the last token, it keeps giving one of the kind `end`. */
  next(): Token;
}

export function sourceOf(tokens: readonly Token[], end: Token): TokenSource {
  let at = 0;
  return { next: () => (at < tokens.length ? tokens[at++] : end) };
}

/** Replaces the macros in a stream of tokens, and then those in their replacements. */
export class Expander implements TokenSource {
  readonly #table: MacroTable;
  readonly #source: TokenSource;
  /** How many arguments of macros it lies within. */
  readonly #depth: number;
  /** The replacements that are being read, innermost last. */
  readonly #open: { macro: Macro; tokens: readonly Token[]; at: number }[] = [];
  #putBack: Token | undefined;

  constructor(table: MacroTable, source: TokenSource, depth = 0) {
    this.#table = table;
    this.#source = source;
    this.#depth = depth;
  }

  next(): Token {
    for (;;) {
      const token = this.nextUnexpanded();
      if (token.kind !== 'name' || token.final) return token;
      const macro = this.#table.macros.get(token.text);
      if (!macro) return this.#table.builtIn(token);
      if (macro.parameters) {
        const bracket = this.nextUnexpanded();
        if (bracket.text !== '(') {
          this.#putBack = bracket;
          return token;
        }
      }
      this.#replace(macro, token);
    }
  }

  rest(): Token[] {
    const tokens: Token[] = [];
    for (let token; (token = this.next()).kind !== 'end';) tokens.push(token);
    return tokens;
  }

  nextUnexpanded(): Token {
    let token = this.#putBack;
    if (token) {
      this.#putBack = undefined;
      return token;
    }
    const open = this.#open;
    while (!token && open.length > 0) {
      const innermost = open[open.length - 1];
      if (innermost.at < innermost.tokens.length) token = innermost.tokens[innermost.at++];
      else {
        innermost.macro.active = false;
        open.pop();
      }
    }
    if (!token && this.#depth === 0) return this.#source.next();
    token ??= this.#source.next();
    return token.kind === 'name' && this.#table.macros.get(token.text)?.active
      ? changed(token, { final: true })
      : token;
  }

  #replace(macro: Macro, use: Token): void {
    const table = this.#table;
    const tokens = substitute({
      macro,
      use,
      values: macro.parameters ? this.#readArguments(macro, macro.parameters.size, use) : [],
      count: (token) => table.count(token, use),
      expand: (value) => {
        table.checkDepth(this.#depth + 1, use);
        const end = changed(use, { kind: 'end', text: '' });
        return new Expander(table, sourceOf(value, end), this.#depth + 1).rest();
      },
    });
    macro.active = true;
    this.#open.push({ macro, tokens, at: 0 });
  }

  #readArguments({ variadic }: Macro, wanted: number, use: Token): Token[][] {
    const values: Token[][] = [[]];
    for (let depth = 0; ;) {
      const token = this.nextUnexpanded();
      if (token.kind === 'end') fail(use, `this use of the macro ${use.text} has no closing ")"`);
      if (token.text === '(') depth++;
      else if (token.text === ')' && depth-- === 0) break;
      this.#table.count(token, use);
      const isLast = variadic && values.length === wanted;
      if (token.text === ',' && depth === 0 && !isLast) values.push([]);
      else values[values.length - 1].push(token);
    }
    if (wanted === 0 && values.length === 1 && values[0].length === 0) return [];
    if (variadic && values.length === wanted - 1) values.push([]);
    if (values.length === wanted) return values;
    const least = variadic ? wanted - 1 : wanted;
    const takes = `${variadic ? 'at least ' : ''}${least} argument${least === 1 ? '' : 's'}`;
    fail(use, `the macro ${use.text} takes ${takes}, not ${values.length}`);
  }
}
