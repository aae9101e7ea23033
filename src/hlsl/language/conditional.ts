import { isNumeric, type Value } from '../code/value.js';
import { fail } from '../diagnostics.js';
import type { Place } from '../place.js';
import { BOOL, describeType, withScalar } from '../types/types.js';
import { applyToEach, commonScalar, commonShape, numeric } from './componentwise.js';
import type { Operation } from './componentwise.js';
import type { Context } from './context.js';
import { convert } from './convert.js';

const SELECT: Operation = {
  write: (codes) => `select(${codes.join(', ')})`,
  fold: (ifFalse, ifTrue, condition) => (condition ? ifTrue : ifFalse),
};

/** `?:` chooses component by component, and has evaluated both of its sides. */
export function conditional(
  context: Context,
  [condition, ifTrue, ifFalse]: readonly Value[],
  place: Place,
): Value {
  const test = numeric(condition, 'the condition of "?:"', place);
  if (isNumeric(ifTrue) && isNumeric(ifFalse)) {
    const type = withScalar(commonShape([ifTrue, ifFalse, test]), commonScalar([ifTrue, ifFalse]));
    const operands = [
      convert(context, ifFalse, type, place),
      convert(context, ifTrue, type, place),
      convert(context, test, withScalar(type, 'bool'), place),
    ];
    return applyToEach(context.body, SELECT, operands);
  }
  if (ifTrue.type.kind === 'void' && ifFalse.type.kind === 'void') return ifTrue;
  const other = convert(context, ifFalse, ifTrue.type, place);
  const { code, constant } = convert(context, test, BOOL, place);
  if (constant) return constant[0] ? ifTrue : other;
  if (
    ifTrue.type.kind === 'object' &&
    ifTrue.resources?.length === 1 &&
    other.resources?.length === 1
  ) {
    const resources = [...other.resources, ...ifTrue.resources];
    return {
      type: ifTrue.type,
      code: '',
      resources,
      choice: `u32(${context.body.snapshot({ type: BOOL, code }).code})`,
    };
  }
  if (ifTrue.code === '') fail(place, `"?:" cannot choose a ${describeType(ifTrue.type)}`);
  // Outside the branch, where its derivatives are sound.
  const chosen = context.body.share(ifTrue);
  const result = context.body.variable(ifTrue.type, other);
  context.body.block(`if ${code}`, [`${result.code} = ${chosen.code};`]);
  return result;
}
