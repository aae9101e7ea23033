import { fail } from '../diagnostics.js';
import type { Cursor } from './cursor.js';
import { numberOf } from './numbers.js';

/** What colons say about a name. */
export interface Bindings {
  semantic?: string;
  readonly registers: string[];
}

/** Reads what follows one colon. A `packoffset` is dropped, since Mortise lays out constants. */
export function parseBinding(cursor: Cursor, bindings: Bindings): void {
  const word = cursor.word('a semantic, register or packoffset');
  const keyword = word.text.toLowerCase();
  if (keyword === 'register') bindings.registers.push(parseRegister(cursor));
  else if (keyword === 'packoffset') {
    cursor.expect('(');
    cursor.word('a register such as c0');
    if (cursor.accept('.')) cursor.word('x, y, z or w');
    cursor.expect(')');
  } else if (bindings.semantic === undefined) bindings.semantic = word.text;
  else fail(word, `this has the semantic ${bindings.semantic} already`);
}

/** `(s0)`, `(ps_3_0, s0)`, `(s[1])` or `(t0, space0)`. */
function parseRegister(cursor: Cursor): string {
  cursor.expect('(');
  if (cursor.peek().text === ',' && /^[a-z]s(_|$)/i.test(cursor.token.text)) {
    cursor.advance();
    cursor.advance();
  }
  const match = /^([a-z])(\d{0,9})$/.exec(cursor.token.text.toLowerCase());
  if (!match) cursor.expected('a register such as s0');
  cursor.advance();
  let slot = Number(match[2]);
  if (cursor.accept('[')) {
    if (cursor.token.kind !== 'number') cursor.expected('a number');
    slot += Math.trunc(numberOf(cursor.advance()).value);
    cursor.expect(']');
  }
  if (cursor.accept(',')) cursor.word('a register space');
  cursor.expect(')');
  return `${match[1]}${slot}`;
}
