import type { Limits } from '../../errors/file-limits.js';
import { fail } from '../diagnostics.js';
import type { Place, SourceFile } from '../place.js';
import { evaluateCondition } from './condition.js';
import { Conditionals } from './conditionals.js';
import { Expander, sourceOf, type TokenSource } from './expander.js';
import type { Includes } from './includes.js';
import { Lexer } from './lexer.js';
import { stringOf } from './literals.js';
import { MacroTable } from './macro-table.js';
import { areAlike, expectedInLine, readMacro, readMacroName } from './macro.js';
import { describeToken, endAfter, spell, type Token } from './token.js';
import { Warnings } from './warnings.js';

interface OpenFile {
  /** Which `#line` does not change. */
  readonly name: string;
  readonly lexer: Lexer;
  readonly conditionals: Conditionals;
}

/** Gives the tokens of a file and of what it includes, obeying the directives among them. */
export class DirectiveReader implements TokenSource {
  readonly table: MacroTable;
  readonly warnings = new Warnings();
  /** Hears of each `#pragma pack_matrix`. */
  onPacking?: (order: 'row_major' | 'column_major', place: Place) => void;
  readonly #includes: Includes;
  readonly #limits: Limits;
  readonly #outer: OpenFile[] = [];
  #file: OpenFile;

  constructor(file: SourceFile, includes: Includes, limits: Limits) {
    this.#includes = includes;
    this.#limits = limits;
    this.#file = open(file);
    this.table = new MacroTable(limits, () => this.#file.lexer);
  }

  next(): Token {
    for (;;) {
      const { lexer, conditionals } = this.#file;
      const token = lexer.next();
      if (token.gap === 'line' && token.text === '#') this.#directive();
      else if (token.kind === 'end') {
        conditionals.checkClosed();
        const outer = this.#outer.pop();
        if (!outer) return token;
        this.#file = outer;
      } else if (!conditionals.skipping) return token;
    }
  }

  #directive(): void {
    const { lexer, conditionals } = this.#file;
    const name = lexer.next(true);
    const holds = (): boolean => this.#holds(name.text);
    if (/^if(n?def)?$/.test(name.text)) conditionals.begin(name, holds);
    else if (name.text === 'elif') conditionals.branch(name, holds);
    else if (name.text === 'else') conditionals.branch(name);
    else if (name.text === 'endif') conditionals.end(name);
    else if (!conditionals.skipping && name.kind !== 'end') this.#obey(name);
    // Old files have words after `#endif`.
    lexer.restOfLine();
  }

  #holds(directive: string): boolean {
    const { lexer } = this.#file;
    if (directive.endsWith('def')) {
      return this.table.isDefined(readMacroName(lexer).text) === (directive === 'ifdef');
    }
    const line = { next: () => lexer.next(true) };
    const { holds, extra } = evaluateCondition(line, this.table, this.#limits.nesting);
    // Microsoft's and MonoGame's preprocessors only warn of this, so files that do it exist.
    if (extra) {
      const found = describeToken(extra, 'line');
      this.warnings.add(
        extra,
        `expected an operator, but found ${found}; the rest of the line is ignored`,
      );
    }
    return holds;
  }

  #obey(name: Token): void {
    const { lexer } = this.#file;
    switch (name.text) {
      case 'define':
        return this.#define();
      case 'undef':
        this.table.macros.delete(readMacroName(lexer).text);
        return;
      case 'include':
        return this.#include(name);
      case 'pragma':
        return this.#pragma(name);
      case 'line':
        return this.#renumber(this.#expandLine(name), name);
      case 'error':
        return fail(name, `#error ${spell(lexer.restOfLine())}`.trim());
      case 'warning':
        return this.warnings.add(name, `#warning ${spell(lexer.restOfLine())}`.trim());
    }
    // `# 12 "file"` is how other preprocessors write `#line`.
    if (name.kind === 'number') this.#renumber([name, ...lexer.restOfLine()], name);
    else expectedInLine('a directive such as define, if or include', name);
  }

  #expandLine(directive: Token): Token[] {
    const line = sourceOf(this.#file.lexer.restOfLine(), endAfter(directive));
    return new Expander(this.table, line).rest();
  }

  #define(): void {
    const macro = readMacro(this.#file.lexer);
    const { text } = macro.name;
    const earlier = this.table.macros.get(text);
    if (earlier && !areAlike(earlier, macro)) {
      this.warnings.add(
        macro.name,
        `the macro ${text} is defined again, differently; #undef it first`,
      );
    }
    this.table.macros.set(text, macro);
  }

  #include(directive: Token): void {
    const plain = this.#file.lexer.headerName();
    const tokens = plain ? [plain] : this.#expandLine(directive);
    const first = tokens.at(0) ?? endAfter(directive);
    const written = first.kind === 'string' ? first.text : spell(tokens);
    if (!/^(".+"|<.+>)$/.test(written)) expectedInLine('"file" or <file>', first);
    const trail = [...this.#outer, this.#file].map(({ name }) => name);
    const file = this.#includes.open(written.slice(1, -1), trail, plain ?? directive);
    if (!file) return;
    this.#outer.push(this.#file);
    this.#file = open(file);
  }

  #pragma(directive: Token): void {
    const name = this.#file.lexer.next(true);
    if (name.text === 'once') this.#includes.once.add(this.#file.name);
    if (name.text !== 'pack_matrix') return;
    const order = this.#expandLine(directive)
      .map(({ text }) => text.toLowerCase())
      .join('');
    if (order === '(row_major)') this.onPacking?.('row_major', name);
    else if (order === '(column_major)') this.onPacking?.('column_major', name);
    else {
      this.warnings.add(name, 'this is ignored: pack_matrix takes (row_major) or (column_major)');
    }
  }

  #renumber(tokens: readonly Token[], directive: Token): void {
    const line = tokens.at(0) ?? endAfter(directive);
    const name = tokens.at(1);
    if (!/^\d{1,10}$/.test(line.text)) expectedInLine('a line number', line);
    if (name && name.kind !== 'string') expectedInLine('a file name in quotes', name);
    // Tools differ on whether they double the backslashes of a path here.
    this.#file.lexer.renumber(
      Number(line.text),
      name && (name.text.includes('\\\\') ? stringOf(name) : name.text.slice(1, -1)),
    );
  }
}

function open(file: SourceFile): OpenFile {
  return { name: file.name, lexer: new Lexer(file), conditionals: new Conditionals() };
}
