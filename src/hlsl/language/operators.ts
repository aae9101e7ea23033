import { constantValue } from '../code/constants.js';
import { isNumeric, type NumericValue, type Value } from '../code/value.js';
import { fail } from '../diagnostics.js';
import type { Place } from '../place.js';
import type { BinaryOperator, ExpressionOf } from '../syntax/tree.js';
import { BOOL, describeType, withScalar, type Scalar } from '../types/types.js';
import { applyToEach, commonScalar, commonShape, numeric, unify } from './componentwise.js';
import type { Operation } from './componentwise.js';
import type { Context } from './context.js';
import { convert } from './convert.js';
import { toScalarKind } from './parts.js';

type Fold = (a: number, b: number) => number;

const COMPARISONS: Partial<Record<BinaryOperator, Fold>> = {
  '<': (a, b) => Number(a < b),
  '>': (a, b) => Number(a > b),
  '<=': (a, b) => Number(a <= b),
  '>=': (a, b) => Number(a >= b),
  '==': (a, b) => Number(a === b),
  '!=': (a, b) => Number(a !== b),
};

const BITWISE: Partial<Record<BinaryOperator, Fold>> = {
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
};

const ARITHMETIC: Partial<Record<BinaryOperator, Fold>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
};

const SELECT: Operation = {
  write: (codes) => `select(${codes.join(', ')})`,
  fold: (ifFalse, ifTrue, condition) => (condition ? ifTrue : ifFalse),
};

/** Both operands have been evaluated: in effect files, `&&` and `||` do not stop early. */
export function binary(
  context: Context,
  operator: BinaryOperator,
  operands: readonly Value[],
  place: Place,
): NumericValue {
  const values = operands.map((value) => numeric(value, `"${operator}"`, place));
  const apply = (symbol: string, fold: Fold | undefined, scalar: Scalar, result = scalar) => {
    const write = ([a, b]: string[]): string => `(${a} ${symbol} ${b})`;
    return applyToEach(
      context.body,
      { write, fold },
      unify(context, values, scalar, place),
      result,
    );
  };
  if (operator === '&&') return apply('&', BITWISE['&'], 'bool');
  if (operator === '||') return apply('|', BITWISE['|'], 'bool');
  const scalar = commonScalar(values, 'int');
  if (COMPARISONS[operator]) return apply(operator, COMPARISONS[operator], scalar, 'bool');
  if (scalar !== 'float' && '/%'.includes(operator) && values[1].constant?.includes(0)) {
    fail(place, 'this divides a whole number by zero');
  }
  if (operator === '*' && scalar !== 'float') return apply(operator, Math.imul, scalar);
  if (ARITHMETIC[operator]) return apply(operator, ARITHMETIC[operator], scalar);
  if (scalar === 'float') fail(place, `"${operator}" takes whole numbers, not floats`);
  if (BITWISE[operator]) return apply(operator, BITWISE[operator], scalar);
  return shift(context, operator, values, place);
}

function shift(
  context: Context,
  operator: BinaryOperator,
  values: readonly NumericValue[],
  place: Place,
): NumericValue {
  const scalar = commonScalar([values[0]], 'int');
  const [shifted, by] = unify(context, values, scalar, place);
  // WGSL refuses a constant count of 32 or more, of which Direct3D takes the low bits.
  const count = by.constant
    ? constantValue(
        withScalar(by.type, 'uint'),
        by.constant.map((one) => one & 31),
      )
    : toScalarKind(context.body, by, 'uint');
  const fold: Fold = (a, b) => (operator === '<<' ? a << b : scalar === 'int' ? a >> b : a >>> b);
  const write = ([a, b]: string[]): string => `(${a} ${operator} ${b})`;
  return applyToEach(context.body, { write, fold }, [shifted, count]);
}

export function unary(
  { body }: Context,
  { operator, place }: Pick<ExpressionOf<'unary'>, 'operator' | 'place'>,
  operand: Value,
): NumericValue {
  const given = numeric(operand, `"${operator}"`, place);
  const scalar = operator === '!' ? 'bool' : commonScalar([given], 'int');
  if (operator === '~' && scalar === 'float') fail(place, '"~" takes whole numbers, not floats');
  const write = ([code]: string[]): string => {
    if (operator === '+') return code;
    return operator === '-' && scalar === 'uint' ? `(0u - ${code})` : `(${operator}${code})`;
  };
  const fold = (a: number): number => ({ '+': a, '-': -a, '~': ~a, '!': Number(!a) })[operator];
  return applyToEach(body, { write, fold }, [toScalarKind(body, given, scalar)]);
}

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
  const other = convert(context, ifFalse, ifTrue.type, place);
  const { code, constant } = convert(context, test, BOOL, place);
  if (constant) return constant[0] ? ifTrue : other;
  if (ifTrue.resources?.length === 1 && other.resources?.length === 1) {
    const resources = [...other.resources, ...ifTrue.resources];
    return { type: ifTrue.type, code: '', resources, choice: `u32(${code})` };
  }
  if (ifTrue.code === '') fail(place, `"?:" cannot choose a ${describeType(ifTrue.type)}`);
  const result = context.body.variable(ifTrue.type, other);
  context.body.block(`if ${code}`, [`${result.code} = ${ifTrue.code};`]);
  return result;
}
