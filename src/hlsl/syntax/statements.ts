import { fail } from '../diagnostics.js';
import { parseDeclaration } from './declarations.js';
import { parseAssignment, parseExpression } from './expressions.js';
import type { Grammar } from './grammar.js';
import { MODIFIERS, RESERVED, TYPE_PREFIXES } from './keywords.js';
import { parseArguments } from './operands.js';
import type { Attribute, Expression, Statement, StatementOf, SwitchCase } from './tree.js';
import { pastType } from './types.js';

export function parseAttributes(grammar: Grammar): Attribute[] {
  const { cursor } = grammar;
  const attributes: Attribute[] = [];
  while (cursor.accept('[')) {
    do {
      const place = cursor.word('the name of an attribute');
      const values = cursor.at('(') ? parseArguments(grammar) : [];
      attributes.push({ place, name: place.text, values });
    } while (cursor.accept(','));
    cursor.expect(']');
  }
  return attributes;
}

export function parseBlock(grammar: Grammar): StatementOf<'block'> {
  const { cursor, scopes } = grammar;
  const place = cursor.token;
  const statements: Statement[] = [];
  cursor.expect('{');
  const scope = scopes.open();
  while (cursor.moreInBraces()) statements.push(parseStatement(grammar));
  scopes.close(scope);
  return { kind: 'block', place, statements };
}

function parseStatement(grammar: Grammar): Statement {
  const { cursor } = grammar;
  if (cursor.at('[')) parseAttributes(grammar);
  cursor.descend();
  const statement = parseControl(grammar) ?? parseSimple(grammar);
  cursor.ascend();
  return statement;
}

function parseControl(grammar: Grammar): Statement | undefined {
  const { cursor } = grammar;
  const place = cursor.token;
  const kind = place.text;
  switch (kind) {
    case '{':
      return parseBlock(grammar);
    case ';':
      return { kind: 'block', place: cursor.advance(), statements: [] };
    case 'if': {
      const condition = parseCondition(grammar, kind);
      const ifTrue = parseStatement(grammar);
      const ifFalse = cursor.accept('else') ? parseStatement(grammar) : undefined;
      return { kind, place, condition, ifTrue, ifFalse };
    }
    case 'for':
      return parseFor(grammar);
    case 'while': {
      const condition = parseCondition(grammar, kind);
      return { kind: 'for', place, condition, body: parseStatement(grammar) };
    }
    case 'do': {
      cursor.advance();
      const body = parseStatement(grammar);
      const condition = parseCondition(grammar, 'while');
      cursor.expect(';');
      return { kind, place, body, condition };
    }
    case 'switch':
      return { kind, place, value: parseCondition(grammar, kind), cases: parseCases(grammar) };
    case 'return': {
      cursor.advance();
      const value = cursor.at(';') ? undefined : parseExpression(grammar);
      cursor.expect(';');
      return { kind, place, value };
    }
    case 'break':
    case 'continue':
    case 'discard':
      cursor.advance();
      cursor.expect(';');
      return { kind, place };
    case 'else':
      return fail(place, 'this "else" has no "if"');
    case 'case':
    case 'default':
      return fail(place, `"${kind}" belongs directly within a switch`);
  }
  return undefined;
}

/** A declaration or an expression, with its semicolon. */
function parseSimple(grammar: Grammar): Statement {
  if (isDeclaration(grammar)) return parseDeclaration(grammar);
  const place = grammar.cursor.token;
  const value = parseExpression(grammar);
  grammar.cursor.expect(';');
  return { kind: 'expression', place, value };
}

function isDeclaration({ cursor, scopes }: Grammar): boolean {
  const { kind, text } = cursor.token;
  if (kind !== 'name') return false;
  const next = cursor.peek();
  if (scopes.isType(text)) return cursor.peek(pastType(cursor, 0)).text !== '(';
  if (MODIFIERS.has(text) || TYPE_PREFIXES.has(text) || text === 'typedef') return true;
  // No expression begins with two names.
  return next.kind === 'name' && !RESERVED.has(text);
}

function parseCondition(grammar: Grammar, keyword: string): Expression {
  const { cursor } = grammar;
  cursor.expect(keyword);
  cursor.expect('(');
  const condition = parseExpression(grammar);
  cursor.expect(')');
  return condition;
}

function parseFor(grammar: Grammar): Statement {
  const { cursor, scopes } = grammar;
  const place = cursor.advance();
  const scope = scopes.open();
  cursor.expect('(');
  const start = cursor.accept(';') ? undefined : parseSimple(grammar);
  const condition = cursor.at(';') ? undefined : parseExpression(grammar);
  cursor.expect(';');
  const step = cursor.at(')') ? undefined : parseExpression(grammar);
  cursor.expect(')');
  const body = parseStatement(grammar);
  scopes.close(scope);
  return { kind: 'for', place, start, condition, step, body };
}

function parseCases(grammar: Grammar): SwitchCase[] {
  const { cursor, scopes } = grammar;
  const cases: SwitchCase[] = [];
  let statements: Statement[] | undefined;
  cursor.expect('{');
  const scope = scopes.open();
  while (cursor.moreInBraces()) {
    const place = cursor.token;
    if (cursor.accept('case') || cursor.accept('default')) {
      const value = place.text === 'case' ? parseAssignment(grammar) : undefined;
      cursor.expect(':');
      cases.push({ place, value, statements: (statements = []) });
    } else if (statements) statements.push(parseStatement(grammar));
    else cursor.expected('"case" or "default"');
  }
  scopes.close(scope);
  return cases;
}
