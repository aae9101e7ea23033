import { fail } from '../diagnostics.js';
import { finishVariable, type Head, parseHead, parseTrimmings } from './declarations.js';
import type { Grammar } from './grammar.js';
import { parseBlock } from './statements.js';
import type { FunctionSyntax, Variable } from './tree.js';

/** Takes the target before an overload's result, as in `ps_2_0 float f()`, if there is one. */
export function parseProfile({ cursor, scopes }: Grammar): string | undefined {
  const { text } = cursor.token;
  const isProfile = /^[vpg]s(_\d_\w+)?$/.test(text) && !scopes.isType(text);
  return isProfile ? cursor.advance().text : undefined;
}

/** Reads from the function's name on. */
export function finishFunction(
  grammar: Grammar,
  { modifiers, type: result }: Head,
  { attributes, profile }: Pick<FunctionSyntax, 'attributes' | 'profile'>,
): FunctionSyntax {
  const { cursor, scopes } = grammar;
  const place = cursor.name('the name of the function');
  const name = place.text;
  scopes.declare(name, 'value');
  const scope = scopes.open();
  const parameters = parseParameters(grammar);
  const { semantic } = parseTrimmings(grammar);
  let body;
  if (cursor.at('{')) {
    const unnamed = parameters.find((parameter) => !parameter.name);
    if (unnamed) fail(unnamed.place, 'this parameter needs both a type and a name');
    body = parseBlock(grammar);
  } else cursor.expect(';', '"{" or ";"');
  scopes.close(scope);
  const signature = { name, profile, attributes, modifiers, result, semantic, parameters };
  return { kind: 'function', place, ...signature, body };
}

function parseParameters(grammar: Grammar): Variable[] {
  const { cursor, scopes } = grammar;
  const parameters: Variable[] = [];
  cursor.expect('(');
  if (cursor.at('void') && cursor.peek().text === ')') cursor.advance();
  if (cursor.accept(')')) return parameters;
  do {
    const head = parseHead(grammar);
    // A prototype may leave names out.
    const name = cursor.token.kind === 'name' ? cursor.name('a name') : undefined;
    parameters.push(finishVariable(grammar, head, name?.text ?? '', name ?? head.place));
    if (name) scopes.declare(name.text, 'value');
  } while (cursor.accept(','));
  cursor.expect(')', '"," or ")"');
  return parameters;
}
