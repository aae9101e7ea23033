import type { Grammar } from './grammar.js';
import type { Expression, StateAssignment } from './tree.js';

/** State assignments in braces. */
export function parseStates(grammar: Grammar): StateAssignment[] {
  const { cursor } = grammar;
  const states: StateAssignment[] = [];
  cursor.expect('{');
  cursor.descend();
  while (cursor.moreInBraces()) {
    states.push(parseState(grammar));
    if (!cursor.at('}')) cursor.expect(';');
  }
  cursor.ascend();
  return states;
}

export function parseState(grammar: Grammar): StateAssignment {
  const { cursor } = grammar;
  const place = cursor.word('the name of a state');
  let index;
  if (cursor.accept('[')) {
    index = grammar.assignment();
    cursor.expect(']');
  }
  cursor.expect('=');
  return { place, name: place.text, index, value: parseStateValue(grammar) };
}

function parseStateValue(grammar: Grammar): Expression {
  const { cursor, scopes } = grammar;
  const { text } = cursor.token;
  // `Filter = Point` means the same in a file that has a struct named Point.
  if (scopes.meaningOf(text) === 'declaredType' && cursor.peek().text !== '(') {
    return { kind: 'name', place: cursor.advance(), name: text };
  }
  if (!cursor.accept('<')) return parseInitializer(grammar);
  const value = grammar.sum();
  cursor.expect('>');
  return value;
}

/** An expression, or a list in braces. */
export function parseInitializer(grammar: Grammar): Expression {
  return grammar.cursor.at('{') ? parseList(grammar, parseInitializer) : grammar.assignment();
}

/** The value of a state object or of an array of them, in which braces may hold states. */
export function parseStateObject(grammar: Grammar): Expression {
  const { cursor } = grammar;
  const place = cursor.token;
  if (place.text !== '{') return grammar.assignment();
  const [first, second] = [cursor.peek(), cursor.peek(2).text];
  // `{ a[0], b }` is a list, and `{ a[0] = b; }` is not.
  const afterName = second === '[' ? cursor.peek(5).text : second;
  const isList = first.kind === 'name' ? [',', '{', '}'].includes(afterName) : first.text === '{';
  return isList
    ? parseList(grammar, parseStateObject)
    : { kind: 'states', place, states: parseStates(grammar) };
}

function parseList(grammar: Grammar, parseItem: (grammar: Grammar) => Expression): Expression {
  const { cursor } = grammar;
  const place = cursor.advance();
  const values: Expression[] = [];
  cursor.descend();
  while (!cursor.at('}')) {
    values.push(parseItem(grammar));
    if (!cursor.accept(',')) break;
  }
  cursor.expect('}', '"," or "}"');
  cursor.ascend();
  return { kind: 'list', place, values };
}
