import type { Limits } from '../../errors/file-limits.js';
import type { Place, SourceFile } from '../place.js';
import { DirectiveReader } from './directive-reader.js';
import { Expander } from './expander.js';
import { type Include, Includes } from './includes.js';
import { predefine } from './macro.js';
import { endAfter, type Token } from './token.js';
import type { Warnings } from './warnings.js';

export interface PreprocessOptions {
  readonly defines?: Readonly<Record<string, string | number | boolean | undefined>>;
  readonly include?: Include;
  readonly limits: Limits;
}

/** A `#pragma pack_matrix`. */
export interface Packing {
  readonly order: 'row_major' | 'column_major';
  readonly place: Place;
  /** The index of the token that follows it. */
  readonly before: number;
}

export interface Preprocessed {
  /** The last is of the kind `end`. */
  readonly tokens: readonly Token[];
  readonly packings: readonly Packing[];
  readonly includes: string[];
  readonly warnings: Warnings;
}

export function preprocess(file: SourceFile, options: PreprocessOptions): Preprocessed {
  const includes = new Includes(options.include, options.limits);
  const reader = new DirectiveReader(file, includes, options.limits);
  for (const [name, value] of Object.entries(options.defines ?? {})) {
    // Were `false` defined as 0, `#ifdef` would take it for true.
    if (value === false || value === undefined) continue;
    const macro = predefine(name, value);
    reader.table.macros.set(macro.name.text, macro);
  }

  const tokens: Token[] = [];
  const packings: Packing[] = [];
  reader.onPacking = (order, place) => packings.push({ order, place, before: tokens.length });
  const expander = new Expander(reader.table, reader);
  let token;
  while ((token = expander.next()).kind !== 'end') tokens.push(token);
  // What is missing at the end is missing after the last token, not after the comments that follow.
  tokens.push(endAfter(tokens.at(-1) ?? token));
  return { tokens, packings, includes: [...includes.names], warnings: reader.warnings };
}
