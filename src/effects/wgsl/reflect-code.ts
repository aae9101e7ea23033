import { WgslReflect } from 'wgsl_reflect/wgsl_reflect.module.js';
import type { Limits } from '../../errors/file-limits.js';
import { messageOf } from '../../errors/mortise-error.js';
import { blank, blankComments, declarationsOf } from '../linking/declarations.js';
import { checkBrackets, checkStatements, type FailAt } from './check-syntax.js';
import { checkTypes } from './check-types.js';

/** A minus stands alone, but for `->` and in an exponent: the reflector misreads `a -1`. */
const PIECES = /(?:[^\s;,(){}-]|->|(?<=[\d.][eEpP])-)+|\S/g;

/**
 * Reflects the declarations of some code. The reflector refuses some valid statements, so it is
 * not shown the bodies of functions.
 */
export function reflectCode(wgsl: string, limits: Limits, fail: FailAt): WgslReflect {
  let code = blankComments(wgsl);
  checkBrackets(code, limits.nesting, fail);
  const declarations = declarationsOf(code);
  checkTypes(declarations, limits, fail);
  const aliases = new Map<string, string>();
  for (const { keyword, name, text, start } of declarations) {
    if (keyword === 'alias') aliases.set(name, /=([^;=]*);/.exec(text)?.[1] ?? '');
    if (keyword !== 'fn' || !text.includes('{')) continue;
    const from = start + text.indexOf('{') + 1;
    const end = start + text.length - 1;
    checkStatements(code.slice(from, end + 1), from, fail);
    code = code.slice(0, from) + blank(code.slice(from, end)) + code.slice(end);
  }
  // Its errors give only a line, so each piece has a line to itself.
  const pieces = [...code.matchAll(PIECES)];
  const lines = pieces.map(([piece]) =>
    piece.replace(/(?<=<)[^>]*/, (rest) => spellOut(rest, aliases)),
  );
  try {
    return new WgslReflect(lines.join('\n'));
  } catch (cause) {
    const [problem, line = pieces.length] = messageOf(cause).split(/\.* Line: | at line /);
    return fail(pieces.at(Number(line) - 1)?.index ?? code.trimEnd().length, problem);
  }
}

/** The reflector misses an alias within `<>`, if it is declared later. */
function spellOut(code: string, aliases: ReadonlyMap<string, string>): string {
  return code.replace(/[\p{L}\w]+/gu, (name) => {
    const meaning = aliases.get(name);
    return meaning ? spellOut(meaning.trim().replaceAll('\n', ' '), aliases) : name;
  });
}
