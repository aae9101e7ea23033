import type { Cursor } from './cursor.js';
import { parseAnnotations } from './declarations.js';
import type { Grammar } from './grammar.js';
import { parseArguments } from './operands.js';
import { parseState } from './states.js';
import type { PassSyntax, TechniqueSyntax } from './tree.js';

const VERSIONS = new Map<string, TechniqueSyntax['version']>([
  ['technique', 9],
  ['technique10', 10],
  ['technique11', 11],
]);

/** `keyword` is in lower case. */
export function beginsTechnique(keyword: string): boolean {
  return VERSIONS.has(keyword);
}

/** The techniques of an `fxgroup`. */
export function parseGroup(grammar: Grammar): TechniqueSyntax[] {
  const { cursor } = grammar;
  const techniques: TechniqueSyntax[] = [];
  cursor.advance();
  parseOptionalName(cursor);
  parseAnnotations(grammar);
  cursor.expect('{');
  while (cursor.moreInBraces()) techniques.push(parseTechnique(grammar));
  return techniques;
}

export function parseTechnique(grammar: Grammar): TechniqueSyntax {
  const { cursor } = grammar;
  const version =
    VERSIONS.get(cursor.token.text.toLowerCase()) ?? cursor.expected('a technique or "}"');
  const place = cursor.advance();
  const name = parseOptionalName(cursor);
  const annotations = parseAnnotations(grammar);
  const passes: PassSyntax[] = [];
  cursor.expect('{');
  while (cursor.moreInBraces()) passes.push(parsePass(grammar));
  return { kind: 'technique', place, name, version, annotations, passes };
}

function parsePass(grammar: Grammar): PassSyntax {
  const { cursor } = grammar;
  if (cursor.token.text.toLowerCase() !== 'pass') cursor.expected('"pass" or "}"');
  const place = cursor.advance();
  const name = parseOptionalName(cursor);
  const annotations = parseAnnotations(grammar);
  const states: PassSyntax['states'][number][] = [];
  cursor.expect('{');
  while (cursor.moreInBraces()) {
    if (cursor.token.kind === 'name' && cursor.peek().text === '(') {
      const call = cursor.advance();
      states.push({ kind: 'call', place: call, name: call.text, values: parseArguments(grammar) });
    } else states.push(parseState(grammar));
    if (!cursor.at('}')) cursor.expect(';');
  }
  return { place, name, annotations, states };
}

export function parseOptionalName(cursor: Cursor): string | undefined {
  return cursor.token.kind === 'name' ? cursor.advance().text : undefined;
}
