import { constantValue } from '../code/constants.js';
import type { Target, Value } from '../code/value.js';
import { fail } from '../diagnostics.js';
import type { Place } from '../place.js';
import type { ExpressionOf } from '../syntax/tree.js';
import { describeType, innermost, INT } from '../types/types.js';
import { unsupported } from '../unsupported.js';
import type { Context } from './context.js';
import { convert } from './convert.js';
import { binary } from './operators.js';
import { COMPONENTS } from './parts.js';

/** Stores a value, converting it. Returns the variable. */
export function assign(context: Context, to: Value, value: Value, place: Place): Value {
  const { body } = context;
  const { reference, onWrite } = targetOf(to, place);
  const converted = convert(context, value, to.type, place);
  onWrite(place);
  if (typeof reference === 'string') {
    body.change(`${reference} = ${converted.code};`);
    return { type: to.type, code: reference, target: to.target };
  }
  const { code } = body.snapshot(converted);
  reference.forEach((one, at) => body.change(`${one} = ${code}.${COMPONENTS[at]};`));
  return { type: to.type, code };
}

/** `++` and `--`. */
export function step(
  context: Context,
  { operator, prefix, place }: ExpressionOf<'step'>,
  to: Value,
): Value {
  targetOf(to, place);
  const before = prefix ? to : context.body.snapshot(to);
  const one = constantValue(INT, [1]);
  const next = binary(context, operator === '++' ? '+' : '-', [before, one], place);
  const after = assign(context, to, next, place);
  return prefix ? after : before;
}

function targetOf({ type, target }: Value, place: Place): Target {
  if (innermost(type).kind === 'object') {
    unsupported(
      place,
      `WGSL cannot change a ${describeType(type)}. Give it its value where it is declared`,
    );
  }
  return (
    target ??
    fail(
      place,
      'this cannot be assigned to: it is a constant, is not a variable, or names a component twice',
    )
  );
}
