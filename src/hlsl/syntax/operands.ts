import { fail } from '../diagnostics.js';
import { characterOf, stringOf } from '../preprocessor/literals.js';
import type { Cursor } from './cursor.js';
import type { Grammar } from './grammar.js';
import { RESERVED } from './keywords.js';
import { numberOf } from './numbers.js';
import { parseStates } from './states.js';
import type { Expression } from './tree.js';

/** A literal, name, call or constructor, or one of the values that only effects have. */
export function parseOperand(grammar: Grammar): Expression {
  const { cursor, scopes } = grammar;
  const place = cursor.token;
  if (place.kind === 'number') return numberOf(cursor.advance());
  if (place.kind !== 'name') return parseText(cursor);

  const name = place.text;
  const meaning = scopes.meaningOf(name);
  if (meaning !== 'value') {
    if (meaning === 'numericType' || meaning === 'declaredType') {
      const next = cursor.peek().text;
      if (next === '(' || next === '<') {
        return { kind: 'construct', place, type: grammar.type(), values: parseArguments(grammar) };
      }
      fail(place, `expected an expression, but found the type "${name}"`);
    }
    const special = parseEffectValue(grammar);
    if (special) return special;
    if (RESERVED.has(name)) cursor.expected('an expression');
  }
  cursor.advance();
  if (cursor.at('(')) return { kind: 'call', place, name, values: parseArguments(grammar) };
  return { kind: 'name', place, name };
}

export function parseArguments(grammar: Grammar): Expression[] {
  const { cursor } = grammar;
  const values: Expression[] = [];
  cursor.expect('(');
  if (cursor.accept(')')) return values;
  do values.push(grammar.assignment());
  while (cursor.accept(','));
  cursor.expect(')', '"," or ")"');
  return values;
}

function parseText(cursor: Cursor): Expression {
  const place = cursor.token;
  if (place.kind === 'character') {
    return { kind: 'number', place, value: characterOf(cursor.advance()), type: 'int' };
  }
  if (place.kind !== 'string') cursor.expected('an expression');
  let value = '';
  while (cursor.token.kind === 'string') value += stringOf(cursor.advance());
  return { kind: 'string', place, value };
}

/** These words are known in any case, unless the file has declared them. */
function parseEffectValue(grammar: Grammar): Expression | undefined {
  const { cursor } = grammar;
  const place = cursor.token;
  const word = place.text.toLowerCase();
  switch (word) {
    case 'true':
    case 'false':
      return { kind: 'boolean', place: cursor.advance(), value: word === 'true' };
    case 'null':
      return { kind: 'name', place: cursor.advance(), name: 'NULL' };
    case 'sampler_state':
    case 'stateblock_state':
      cursor.advance();
      return { kind: 'states', place, states: parseStates(grammar) };
    case 'compile':
    case 'compile_fragment':
    case 'compileshader':
      return parseCompile(grammar, word === 'compileshader');
    case 'decl':
    case 'asm':
    case 'asm_fragment':
      if (cursor.peek().text !== '{') return undefined;
      skipBlock(cursor);
      if (word === 'decl' && cursor.token.text.toLowerCase() === 'asm') skipBlock(cursor);
      return { kind: 'assembly', place };
  }
  return undefined;
}

function parseCompile(grammar: Grammar, bracketed: boolean): Expression {
  const { cursor } = grammar;
  cursor.advance();
  if (bracketed) cursor.expect('(');
  const profile = cursor.word('a profile such as vs_3_0').text;
  if (bracketed) cursor.expect(',');
  else if (cursor.at('(')) {
    fail(cursor.peek(-1), `expected a profile such as vs_3_0 before "${profile}"`);
  }
  const place = cursor.name('the name of a function');
  const values = parseArguments(grammar);
  if (bracketed) cursor.expect(')');
  return { kind: 'compile', place, profile, name: place.text, values };
}

/** Passes over a word and the braces after it, whatever they hold. */
function skipBlock(cursor: Cursor): void {
  const word = cursor.advance();
  cursor.expect('{');
  for (let depth = 1; depth > 0;) {
    const { kind, text } = cursor.advance();
    if (kind === 'end') fail(word, `this ${word.text} block has no closing "}"`);
    if (text === '{') depth++;
    else if (text === '}') depth--;
  }
}
