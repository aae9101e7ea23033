import { fail } from '../diagnostics.js';
import { builtInTypeName, isTemplateType } from './built-in-types.js';
import type { Cursor } from './cursor.js';
import type { Grammar } from './grammar.js';
import {
  CONTEXTUAL_MODIFIERS,
  MODIFIERS,
  RESERVED,
  TYPE_PREFIXES,
  UNSUPPORTED,
} from './keywords.js';
import type { Expression, TypeSyntax } from './tree.js';

/** No type's angle brackets hold more tokens. */
const LONGEST_ARGUMENTS = 64;

export function parseModifiers({ cursor, scopes }: Grammar): string[] {
  const modifiers: string[] = [];
  for (;;) {
    const { text } = cursor.token;
    if (!MODIFIERS.has(text)) {
      if (!CONTEXTUAL_MODIFIERS.has(text) || cursor.peek().kind !== 'name') return modifiers;
      // `point p` declares a variable, if there is a struct of that name.
      if (scopes.isType(text) && cursor.peek(2).kind !== 'name') return modifiers;
    }
    cursor.advance();
    if (!modifiers.includes(text)) modifiers.push(text);
  }
}

/** Any name will do: the type checker is the one to say that it is no type. */
export function parseType(grammar: Grammar): TypeSyntax {
  const { cursor, scopes } = grammar;
  const place = cursor.token;
  if (TYPE_PREFIXES.has(place.text)) {
    if (cursor.accept('struct')) return parseStruct(grammar);
    if (cursor.advance().text === 'unsigned') return { place, name: parseUnsigned(cursor) };
  }
  const { text } = cursor.token;
  const meaning = scopes.meaningOf(text);
  const advice = UNSUPPORTED.get(text);
  if (advice && meaning !== 'declaredType') {
    fail(cursor.token, `"${text}" is not supported: it is no part of shader model 4; ${advice}`);
  }
  if (meaning === 'unknown' && RESERVED.has(text)) cursor.expected('a type');
  cursor.word('a type');
  const name = meaning === 'declaredType' ? text : (builtInTypeName(text) ?? text);
  if (!cursor.at('<') || meaning === 'declaredType' || !isTemplateType(name)) {
    return { place, name };
  }

  cursor.advance();
  cursor.descend();
  parseModifiers(grammar);
  const element = parseType(grammar);
  const sizes: Expression[] = [];
  while (cursor.accept(',')) sizes.push(grammar.sum());
  if (!cursor.acceptAngle()) cursor.expected('"," or ">"');
  cursor.ascend();
  return sizes.length > 0 ? { place, name, element, sizes } : { place, name, element };
}

function parseUnsigned(cursor: Cursor): string {
  const { text } = cursor.token;
  if (/^u?int([1-4](x[1-4])?)?$/.test(text)) return cursor.advance().text.replace(/^u?/, 'u');
  if (builtInTypeName(text) && cursor.peek().kind === 'name') {
    cursor.expected('an int type after "unsigned"');
  }
  return 'uint';
}

function parseStruct(grammar: Grammar): TypeSyntax {
  const { cursor, scopes } = grammar;
  if (cursor.at('{')) return { place: cursor.peek(-1), name: '', members: grammar.members() };
  const place = cursor.name('the name of the struct');
  const name = place.text;
  if (cursor.at(':')) {
    fail(cursor.token, 'inheritance is not supported; make the other struct a member');
  }
  // As in C, `struct S s` uses one that is defined already.
  if (!cursor.at('{') && scopes.meaningOf(name) === 'declaredType') return { place, name };
  scopes.declare(name, 'declaredType');
  return { place, name, members: grammar.members() };
}

/** How far ahead the token lies that follows the type name at `ahead`, and its angle brackets. */
export function pastType(cursor: Cursor, ahead: number): number {
  if (cursor.peek(ahead + 1).text !== '<') return ahead + 1;
  for (let i = ahead + 2; i < ahead + LONGEST_ARGUMENTS; i++) {
    if (cursor.peek(i).text.startsWith('>')) return i + 1;
  }
  return ahead + 1;
}

/** The dimensions of an array, of which some may be left open. */
export function parseLengths(grammar: Grammar): (Expression | undefined)[] {
  const { cursor } = grammar;
  const lengths: (Expression | undefined)[] = [];
  // Each dimension is one more level of the type.
  const chain = cursor.beginChain();
  while (cursor.at('[')) {
    cursor.link();
    lengths.push(cursor.at(']') ? undefined : grammar.assignment());
    cursor.expect(']');
  }
  cursor.endChain(chain);
  return lengths;
}
