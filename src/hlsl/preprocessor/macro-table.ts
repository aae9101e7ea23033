import type { Limits } from '../../errors/file-limits.js';
import { fail } from '../diagnostics.js';
import type { Lexer } from './lexer.js';
import { quote } from './literals.js';
import type { Macro } from './macro.js';
import { changed, type Token } from './token.js';

/** The macros that are defined, and how much their uses have made. */
export class MacroTable {
  readonly macros = new Map<string, Macro>();
  readonly #limits: Limits;
  readonly #reading: () => Lexer;
  #made = 0;

  constructor(limits: Limits, reading: () => Lexer) {
    this.#limits = limits;
    this.#reading = reading;
  }

  isDefined(name: string): boolean {
    return this.macros.has(name) || name === '__LINE__' || name === '__FILE__';
  }

  /** The value of `__LINE__` or `__FILE__`. Any other name stays as it is. */
  builtIn(name: Token): Token {
    if (name.text !== '__LINE__' && name.text !== '__FILE__') return name;
    const { line, file } = this.#reading();
    const expansion = { macro: name.text, place: name };
    return name.text === '__LINE__'
      ? changed(name, { kind: 'number', text: String(line), expansion })
      : changed(name, { kind: 'string', text: quote(file.name), expansion });
  }

  /** A long token counts as several, because `##` can double one's length at each step. */
  count(token: Token, use: Token): void {
    this.#made += 1 + (token.text.length >> 5);
    if (this.#made <= this.#limits.macroTokens) return;
    fail(
      use,
      `macros expand to more than ${this.#limits.macroTokens} tokens; ` +
        'simplify them, or raise limits.macroTokens',
    );
  }

  checkDepth(depth: number, use: Token): void {
    if (depth <= this.#limits.nesting) return;
    fail(
      use,
      `the arguments of macros nest more than ${this.#limits.nesting} deep; ` +
        'simplify them, or raise limits.nesting',
    );
  }
}
