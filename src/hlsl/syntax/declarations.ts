import { fail } from '../diagnostics.js';
import type { Place } from '../place.js';
import { type Bindings, parseBinding } from './bindings.js';
import { isNumericType, isStateType } from './built-in-types.js';
import type { Grammar } from './grammar.js';
import { parseInitializer, parseStateObject } from './states.js';
import type { Declaration, TypeSyntax, Variable } from './tree.js';
import { parseLengths, parseModifiers, parseType } from './types.js';

/** What comes before the names of a declaration. */
export interface Head {
  readonly place: Place;
  readonly modifiers: readonly string[];
  readonly type: TypeSyntax;
}

export function parseHead(grammar: Grammar, modifiers = parseModifiers(grammar)): Head {
  const { cursor } = grammar;
  const type = parseType(grammar);
  // After a struct's brace, `const` more likely begins a declaration that lacks a `;` before it.
  if (!type.members && cursor.accept('const')) modifiers.push('const');
  return { place: type.place, modifiers, type };
}

/** Variables or a typedef, with the semicolon. */
export function parseDeclaration(grammar: Grammar): Declaration {
  const { cursor } = grammar;
  const place = cursor.token;
  if (!cursor.accept('typedef')) return finishVariables(grammar, parseHead(grammar));
  const variables = parseNames(grammar, parseHead(grammar), 'declaredType');
  cursor.expect(';');
  return { kind: 'typedef', place, variables };
}

export function finishVariables(grammar: Grammar, head: Head): Declaration {
  const { cursor } = grammar;
  const { place, type } = head;
  const next = cursor.peek();
  const hasNames = !type.members || (cursor.token.kind === 'name' && next.kind !== 'name');
  const variables = hasNames ? parseNames(grammar, head, 'value') : [];
  cursor.expect(';');
  return { kind: 'variables', place, type, variables };
}

/** Members and annotations have no `meaning`, for they hide no other name. */
function parseNames(grammar: Grammar, head: Head, meaning?: 'value' | 'declaredType'): Variable[] {
  const { cursor, scopes } = grammar;
  const variables: Variable[] = [];
  do {
    const name = cursor.name('a name');
    if (cursor.at('(') && meaning !== 'declaredType') {
      fail(
        name,
        meaning
          ? `the function ${name.text} must be at the top level; is a "}" missing before it?`
          : 'methods are not supported; make this a function that takes the struct',
      );
    }
    variables.push(finishVariable(grammar, head, name.text, name));
    if (meaning) scopes.declare(name.text, meaning);
  } while (cursor.accept(','));
  return variables;
}

/** Reads all that follows the name. */
export function finishVariable(grammar: Grammar, head: Head, name: string, place: Place): Variable {
  const { cursor } = grammar;
  const { type, modifiers } = head;
  const lengths = cursor.at('[') ? parseLengths(grammar) : [];
  const { semantic, registers, annotations } = parseTrimmings(grammar);
  let initial;
  if (cursor.accept('=')) {
    initial = isStateType(type.name) ? parseStateObject(grammar) : parseInitializer(grammar);
  } else if (cursor.at('{') && !isNumericType(type.name)) {
    initial = parseStateObject(grammar);
  }
  return { place, name, type, modifiers, lengths, semantic, registers, annotations, initial };
}

/** A semantic, registers and annotations, in any order. */
export function parseTrimmings(grammar: Grammar): Bindings & { annotations: Variable[] } {
  const { cursor } = grammar;
  const trimmings = { semantic: undefined, registers: [], annotations: [] as Variable[] };
  while (cursor.accept(':')) parseBinding(cursor, trimmings);
  if (!cursor.at('<')) return trimmings;
  trimmings.annotations = parseAnnotations(grammar);
  while (cursor.accept(':')) parseBinding(cursor, trimmings);
  return trimmings;
}

export function parseAnnotations(grammar: Grammar): Variable[] {
  const { cursor, inAnnotation } = grammar;
  const annotations: Variable[] = [];
  if (!cursor.accept('<')) return annotations;
  cursor.descend();
  grammar.inAnnotation = true;
  while (!cursor.acceptAngle()) {
    if (cursor.accept(';')) continue;
    if (cursor.token.kind !== 'name') cursor.expected('an annotation or ">"');
    for (const annotation of parseNames(grammar, parseHead(grammar))) annotations.push(annotation);
    if (!cursor.at('>')) cursor.expect(';');
  }
  grammar.inAnnotation = inAnnotation;
  cursor.ascend();
  return annotations;
}

export function parseMembers(grammar: Grammar): Variable[] {
  const { cursor } = grammar;
  const members: Variable[] = [];
  cursor.expect('{');
  cursor.descend();
  while (cursor.moreInBraces()) {
    const head = parseHead(grammar);
    if (head.type.members && cursor.at(';')) {
      fail(head.place, 'a struct within a struct needs a member name, or else belongs outside');
    }
    for (const member of parseNames(grammar, head)) members.push(member);
    cursor.expect(';');
  }
  cursor.ascend();
  return members;
}
