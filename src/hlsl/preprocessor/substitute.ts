import { Lexer } from './lexer.js';
import { quote } from './literals.js';
import type { Macro } from './macro.js';
import { changed, spell, type Token } from './token.js';

/** One use of a macro. */
export interface Invocation {
  readonly macro: Macro;
  readonly use: Token;
  readonly values: readonly (readonly Token[])[];
  /** Replaces the macros in an argument. */
  expand(value: readonly Token[]): readonly Token[];
  /** Hears of each token as it is made, and throws if there are too many. */
  count(token: Token): void;
}

/** The body of a macro, with its arguments put in and `#` and `##` carried out. */
export function substitute(invocation: Invocation): Token[] {
  const { macro, use, values } = invocation;
  const { body, parameters } = macro;
  const expansion = { macro: use.text, place: use };
  const expanded: (readonly Token[] | undefined)[] = [];
  const result: Token[] = [];
  /** Where the operand to the left of a `##` begins in the result. It may be empty. */
  let operandStart = 0;

  for (let i = 0; i < body.length; i++) {
    const token = body[i];
    invocation.count(token);
    if (token.text === '##') continue;
    let joins = i > 0 && body[i - 1].text === '##';
    const position = parameters?.get(token.text);
    let part: readonly Token[];
    if (parameters && token.text === '#') {
      const text = quote(spell(values[parameters.get(body[++i].text) ?? 0]));
      part = [changed(token, { kind: 'string', text, expansion })];
      invocation.count(part[0]);
    } else if (position === undefined) part = [changed(token, { expansion })];
    else {
      part = values[position];
      if (joins && macro.variadic && position === values.length - 1 && body[i - 2].text === ',') {
        // `, ## __VA_ARGS__` drops the comma if nothing follows it.
        if (part.length === 0) result.pop();
        joins = false;
      } else if (!joins && body.at(i + 1)?.text !== '##') {
        part = expanded[position] ??= invocation.expand(part);
      }
      for (const each of part) invocation.count(each);
    }

    if (!joins) operandStart = result.length;
    if (part.length === 0) continue;
    const [first] = part;
    const joined = result.length > operandStart && join(result[result.length - 1], first);
    if (joined) {
      invocation.count(joined);
      // It was written nowhere, so it is put at the `##`.
      result[result.length - 1] = changed(body[i - 1], { ...joined, offset: undefined, expansion });
    } else {
      const gap = result.length === 0 ? use.gap : joins ? 'none' : token.gap;
      result.push(first.gap === gap ? first : changed(first, { gap }));
    }
    for (let j = 1; j < part.length; j++) result.push(part[j]);
  }
  return result;
}

/** Two that make no one token, as in `name##.x`, stay apart: Microsoft's compilers allow it. */
function join(left: Token, right: Token): Token | undefined {
  const text = left.text + right.text;
  if (text.startsWith('/*')) return undefined;
  const token = new Lexer({ name: '', text }).next();
  return token.text === text ? changed(token, { gap: left.gap }) : undefined;
}
