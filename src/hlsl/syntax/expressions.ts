import { fail } from '../diagnostics.js';
import { PRECEDENCE } from '../preprocessor/precedence.js';
import type { Grammar } from './grammar.js';
import { MODIFIERS, TYPE_PREFIXES } from './keywords.js';
import { negatedLargeNumber } from './numbers.js';
import { parseArguments, parseOperand } from './operands.js';
import type { BinaryOperator, Expression } from './tree.js';
import { parseLengths, parseModifiers, parseType, pastType } from './types.js';

const ASSIGNMENTS = new Set(['=', '+=', '-=', '*=', '/=', '%=', '<<=', '>>=', '&=', '|=', '^=']);
/** What may follow the annotations of something, and cannot begin an operand. */
const AFTER_ANNOTATIONS = new Set([';', '=', '{', ',', ':', ')']);

export function parseExpression(grammar: Grammar): Expression {
  const { cursor } = grammar;
  const chain = cursor.beginChain();
  let first = parseAssignment(grammar);
  while (cursor.at(',')) {
    first = { kind: 'sequence', place: cursor.link(), first, second: parseAssignment(grammar) };
  }
  cursor.endChain(chain);
  return first;
}

export function parseAssignment(grammar: Grammar): Expression {
  const { cursor } = grammar;
  cursor.descend();
  const chain = cursor.beginChain();
  let result = parseBinary(grammar, 1);
  const place = cursor.token;
  if (place.text === '?') {
    cursor.link();
    const ifTrue = parseExpression(grammar);
    cursor.expect(':');
    const ifFalse = parseAssignment(grammar);
    result = { kind: 'conditional', place, condition: result, ifTrue, ifFalse };
  } else if (ASSIGNMENTS.has(place.text)) {
    const operator = cursor.link().text.slice(0, -1) as BinaryOperator | '';
    const value = parseAssignment(grammar);
    result = { kind: 'assign', place, operator: operator || undefined, target: result, value };
  }
  cursor.endChain(chain);
  cursor.ascend();
  return result;
}

export function parseSum(grammar: Grammar): Expression {
  const { cursor } = grammar;
  cursor.descend();
  const chain = cursor.beginChain();
  const sum = parseBinary(grammar, PRECEDENCE.get('+') ?? 0);
  cursor.endChain(chain);
  cursor.ascend();
  return sum;
}

/** It and the rules below it lengthen the chain that their caller began. */
function parseBinary(grammar: Grammar, least: number): Expression {
  const { cursor } = grammar;
  let left = parseUnary(grammar);
  for (;;) {
    const operator = cursor.token.text as BinaryOperator;
    const precedence = PRECEDENCE.get(operator) ?? 0;
    if (precedence < least) return left;
    if (grammar.inAnnotation && operator === '>' && AFTER_ANNOTATIONS.has(cursor.peek().text)) {
      return left;
    }
    const place = cursor.link();
    cursor.descend();
    const chain = cursor.beginChain();
    const right = parseBinary(grammar, precedence + 1);
    cursor.endChain(chain);
    cursor.ascend();
    left = { kind: 'binary', place, operator, left, right };
  }
}

function parseUnary(grammar: Grammar): Expression {
  const { cursor } = grammar;
  const place = cursor.token;
  if (place.kind !== 'symbol') return parsePostfix(grammar, parseOperand(grammar));
  const operator = place.text;
  switch (operator) {
    case '++':
    case '--':
      cursor.advance();
      return { kind: 'step', place, operator, prefix: true, target: parseInner(grammar) };
    case '+':
    case '-':
    case '!':
    case '~': {
      cursor.advance();
      const digits = cursor.token;
      const value = parseInner(grammar);
      const folded =
        operator === '-' && value.kind === 'number' && negatedLargeNumber(place, digits);
      return folded || { kind: 'unary', place, operator, value };
    }
  }
  if (operator !== '(') cursor.expected('an expression');
  if (isCast(grammar)) return parseCast(grammar);
  cursor.advance();
  const inner = parseExpression(grammar);
  cursor.expect(')');
  return parsePostfix(grammar, inner);
}

function parseInner(grammar: Grammar): Expression {
  grammar.cursor.descend();
  const value = parseUnary(grammar);
  grammar.cursor.ascend();
  return value;
}

function isCast({ cursor, scopes }: Grammar): boolean {
  const { kind, text } = cursor.peek();
  if (kind !== 'name') return false;
  if (MODIFIERS.has(text) || TYPE_PREFIXES.has(text)) return true;
  const meaning = scopes.meaningOf(text);
  if (meaning === 'value') return false;
  if (meaning === 'unknown' || meaning === 'objectType') {
    // `(Misspelt)0` can be nothing else, while `Texture = (Texture);` is no cast.
    const after = cursor.peek(3).kind;
    return cursor.peek(2).text === ')' && (after === 'name' || after === 'number');
  }
  const after = cursor.peek(pastType(cursor, 1)).text;
  return after === ')' || after === '[';
}

function parseCast(grammar: Grammar): Expression {
  const { cursor } = grammar;
  const place = cursor.advance();
  parseModifiers(grammar);
  const type = parseType(grammar);
  const lengths = parseLengths(grammar).map(
    (length) => length ?? fail(place, 'a cast to an array needs its length'),
  );
  cursor.expect(')');
  return { kind: 'cast', place, type, lengths, value: parseInner(grammar) };
}

function parsePostfix(grammar: Grammar, operand: Expression): Expression {
  const { cursor } = grammar;
  for (let object = operand; ;) {
    const place = cursor.token;
    const operator = place.text;
    if (operator === '.') {
      cursor.link();
      const name = cursor.word('the name of a member').text;
      object = cursor.at('(')
        ? { kind: 'call', place, name, object, values: parseArguments(grammar) }
        : { kind: 'member', place, object, name };
    } else if (operator === '[') {
      cursor.link();
      object = { kind: 'index', place, object, index: parseExpression(grammar) };
      cursor.expect(']');
    } else if (operator === '++' || operator === '--') {
      cursor.link();
      object = { kind: 'step', place, operator, prefix: false, target: object };
    } else return object;
  }
}
