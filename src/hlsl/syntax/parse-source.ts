import { checkLimit, resolveLimits, type FileLimits } from '../../errors/file-limits.js';
import { invalidArgument } from '../../errors/mortise-error.js';
import type { Diagnostic } from '../compiled-effect.js';
import type { SourceFile } from '../place.js';
import type { Include } from '../preprocessor/includes.js';
import { preprocess, type Preprocessed } from '../preprocessor/preprocess.js';
import { decodeSource, isSource } from '../preprocessor/source-file.js';
import { Cursor } from './cursor.js';
import { parseMembers } from './declarations.js';
import { parseAssignment, parseSum } from './expressions.js';
import type { Grammar } from './grammar.js';
import { Scopes } from './scopes.js';
import { parseTopLevel } from './top-level.js';
import type { TopLevel } from './tree.js';
import { parseType } from './types.js';

/** How the text of an effect is read. */
export interface SourceOptions {
  /** The name that errors give, and that includes are relative to. `effect.fx` by default. */
  file?: string;
  /** Macros to begin with. `true` is 1, and `false` leaves one undefined. */
  defines?: Readonly<Record<string, string | number | boolean>>;
  /** What it throws passes through, but a `MortiseError` is reported at the `#include`. */
  include?: Include;
  /** Of these, `bytes`, `nesting`, `includedCharacters` and `macroTokens` apply. */
  limits?: FileLimits;
}

export interface ParsedSource {
  items: TopLevel[];
  /** The name of each file that was included, once. */
  includes: string[];
  warnings: Diagnostic[];
  file: SourceFile;
}

/** Preprocesses and parses an effect file. It throws an `HlslError` at the first fault. */
export function parseSource(
  source: string | Uint8Array,
  options: SourceOptions = {},
): ParsedSource {
  if (!isSource(source)) throw invalidArgument('HLSL source', 'a string or a Uint8Array', source);
  const { file: name = 'effect.fx', defines, include } = options;
  const limits = resolveLimits(options.limits);
  checkLimit(limits, 'bytes', source.length, `The size of "${name}"`);
  const file = { name, text: decodeSource(source) };
  const preprocessed = preprocess(file, { defines, include, limits });
  const items = parseItems(preprocessed, limits.nesting);
  return { items, includes: preprocessed.includes, warnings: preprocessed.warnings.list, file };
}

function parseItems({ tokens, packings, warnings }: Preprocessed, nesting: number): TopLevel[] {
  const cursor = new Cursor(tokens, nesting);
  const grammar: Grammar = {
    cursor,
    scopes: new Scopes(),
    inAnnotation: false,
    assignment: () => parseAssignment(grammar),
    sum: () => parseSum(grammar),
    type: () => parseType(grammar),
    members: () => parseMembers(grammar),
  };
  const items: TopLevel[] = [];
  for (let packed = 0; ;) {
    for (; packed < packings.length && packings[packed].before <= cursor.index; packed++) {
      const { place, order, before } = packings[packed];
      if (before < cursor.index) {
        warnings.add(place, 'this pack_matrix holds only after the declaration that it is in');
      }
      items.push({ kind: 'packing', place, order });
    }
    if (cursor.token.kind === 'end') return items;
    for (const item of parseTopLevel(grammar)) items.push(item);
  }
}
