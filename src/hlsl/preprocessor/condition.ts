import { fail } from '../diagnostics.js';
import { Expander, type TokenSource } from './expander.js';
import { characterOf, integerOf } from './literals.js';
import type { MacroTable } from './macro-table.js';
import { expectedInLine } from './macro.js';
import { PRECEDENCE } from './precedence.js';
import type { Token } from './token.js';

/** 64 bits wide, as in C. */
interface Integer {
  readonly value: bigint;
  readonly unsigned: boolean;
}

const truth = (holds: boolean): Integer => ({ value: holds ? 1n : 0n, unsigned: false });
const wrap = (value: bigint, unsigned: boolean): Integer => ({
  value: unsigned ? BigInt.asUintN(64, value) : BigInt.asIntN(64, value),
  unsigned,
});

/** Works out the expression of an `#if` or `#elif`. `extra` is the first token after it, if any. */
export function evaluateCondition(
  line: TokenSource,
  table: MacroTable,
  nesting: number,
): { holds: boolean; extra?: Token } {
  const expander = new Expander(table, line);
  let token = expander.next();

  function advance(): Token {
    const taken = token;
    token = expander.next();
    return taken;
  }

  function expect(text: string): void {
    if (token.text !== text) expectedInLine(`"${text}"`, token);
    advance();
  }

  // What `&&`, `||` or `?:` passes over is not `live`, and may divide by zero.
  function conditional(live: boolean, depth: number): Integer {
    const condition = binary(1, live, depth);
    if (token.text !== '?') return condition;
    advance();
    const holds = condition.value !== 0n;
    const ifTrue = conditional(live && holds, depth + 1);
    expect(':');
    const ifFalse = conditional(live && !holds, depth + 1);
    return wrap((holds ? ifTrue : ifFalse).value, ifTrue.unsigned || ifFalse.unsigned);
  }

  function binary(least: number, live: boolean, depth: number): Integer {
    let left = unary(live, depth);
    for (let precedence; (precedence = PRECEDENCE.get(token.text) ?? 0) >= least;) {
      const operator = advance();
      const decided = operator.text === (left.value === 0n ? '&&' : '||');
      const right = binary(precedence + 1, live && !decided, depth + 1);
      if (right.value !== 0n || !['/', '%'].includes(operator.text)) {
        left = apply(operator.text, left, right);
      } else if (live) fail(operator, 'the condition divides by zero');
    }
    return left;
  }

  function unary(live: boolean, depth: number): Integer {
    if (depth > nesting) {
      fail(token, `this nests more than ${nesting} deep; simplify it, or raise limits.nesting`);
    }
    if (token.text === 'defined') return defined();
    const first = advance();
    // A name that is no macro is 0.
    if (first.kind === 'name') return truth(first.text === 'true');
    if (first.kind === 'character') return wrap(BigInt(characterOf(first)), false);
    if (first.text === '(') {
      const inner = conditional(live, depth + 1);
      expect(')');
      return inner;
    }
    if (['+', '-', '~', '!'].includes(first.text)) {
      const { value, unsigned } = unary(live, depth + 1);
      if (first.text === '!') return truth(value === 0n);
      return wrap(first.text === '+' ? value : first.text === '-' ? -value : ~value, unsigned);
    }
    const { value, unsigned } = integerOf(first) ?? expectedInLine('a whole number', first);
    return { value, unsigned: unsigned || value >> 63n > 0n };
  }

  function defined(): Integer {
    const first = expander.nextUnexpanded();
    const name = first.text === '(' ? expander.nextUnexpanded() : first;
    if (name.kind !== 'name') expectedInLine('the name of a macro', name);
    advance();
    if (name !== first) expect(')');
    return truth(table.isDefined(name.text));
  }

  const { value } = conditional(true, 0);
  if (token.kind === 'end') return { holds: value !== 0n };
  // Reading on is what frees the macros that are open.
  expander.rest();
  return { holds: value !== 0n, extra: token };
}

function apply(operator: string, left: Integer, right: Integer): Integer {
  if (operator === '<<' || operator === '>>') {
    const leftwards = operator === '<<' ? right.value : -right.value;
    return wrap(left.value << (leftwards > 64n ? 64n : leftwards), left.unsigned);
  }
  const unsigned = left.unsigned || right.unsigned;
  const result = OPERATIONS[operator](
    wrap(left.value, unsigned).value,
    wrap(right.value, unsigned).value,
  );
  return typeof result === 'boolean' ? truth(result) : wrap(result, unsigned);
}

const OPERATIONS: Record<string, (a: bigint, b: bigint) => bigint | boolean> = {
  '||': (a, b) => a !== 0n || b !== 0n,
  '&&': (a, b) => a !== 0n && b !== 0n,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '&': (a, b) => a & b,
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  '<=': (a, b) => a <= b,
  '>=': (a, b) => a >= b,
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
};
