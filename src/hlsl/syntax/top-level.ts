import { fail } from '../diagnostics.js';
import { finishVariables, parseDeclaration, parseHead, parseTrimmings } from './declarations.js';
import { finishFunction, parseProfile } from './functions.js';
import type { Grammar } from './grammar.js';
import { parseAttributes } from './statements.js';
import { beginsTechnique, parseGroup, parseOptionalName, parseTechnique } from './techniques.js';
import type { BufferSyntax, Declaration, TopLevel } from './tree.js';
import { parseModifiers } from './types.js';

/** Reads one thing at the top level. Only an `fxgroup` gives several, and a stray `;` none. */
export function parseTopLevel(grammar: Grammar): TopLevel[] {
  const { cursor, scopes } = grammar;
  if (cursor.accept(';')) return [];
  const attributes = parseAttributes(grammar);
  if (cursor.token.kind !== 'name') cursor.expected('a declaration, a function or a technique');
  if (cursor.at('typedef')) return [parseDeclaration(grammar)];

  const modifiers = parseModifiers(grammar);
  const first = cursor.token;
  const keyword = scopes.isType(first.text) ? '' : first.text.toLowerCase();
  if (beginsTechnique(keyword)) return [parseTechnique(grammar)];
  if (keyword === 'fxgroup') return parseGroup(grammar);
  if (keyword === 'cbuffer' || keyword === 'tbuffer') return [parseBuffer(grammar)];
  if (keyword === 'pass') fail(first, 'a pass belongs within a technique');

  const profile = parseProfile(grammar);
  const head = parseHead(grammar, [...modifiers, ...parseModifiers(grammar)]);
  if (profile || (cursor.token.kind === 'name' && cursor.peek().text === '(')) {
    return [finishFunction(grammar, head, { attributes, profile })];
  }
  return [finishVariables(grammar, head)];
}

function parseBuffer(grammar: Grammar): BufferSyntax {
  const { cursor } = grammar;
  const place = cursor.advance();
  const name = parseOptionalName(cursor) ?? '';
  const declarations: Declaration[] = [];
  parseTrimmings(grammar);
  cursor.expect('{');
  while (cursor.moreInBraces()) declarations.push(parseDeclaration(grammar));
  return { kind: 'buffer', place, name, declarations };
}
