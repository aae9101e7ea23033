import { constantValue } from '../code/constants.js';
import type { NumericValue, Value } from '../code/value.js';
import { fail } from '../diagnostics.js';
import type { Place } from '../place.js';
import type { BinaryOperator, ExpressionOf } from '../syntax/tree.js';
import { withScalar, type Scalar } from '../types/types.js';
import { applyToEach, commonScalar, numeric, unify } from './componentwise.js';
import type { Operation } from './componentwise.js';
import type { Context } from './context.js';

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
  const compare = COMPARISONS[operator];
  if (compare) {
    const single = scalar === 'float' ? Math.fround : Number;
    return apply(operator, (a, b) => compare(single(a), single(b)), scalar, 'bool');
  }
  if (scalar !== 'float' && (operator === '/' || operator === '%')) {
    return divideWhole(context, operator, unify(context, values, scalar, place), place);
  }
  if (operator === '*' && scalar !== 'float') return apply(operator, Math.imul, scalar);
  if (ARITHMETIC[operator]) return apply(operator, ARITHMETIC[operator], scalar);
  if (scalar === 'float') fail(place, `"${operator}" takes whole numbers, not floats`);
  if (BITWISE[operator]) return apply(operator, BITWISE[operator], scalar);
  return shift(context, operator, values, place);
}

/** In Direct3D 10, dividing by zero sets every bit, and then gives that the dividend's sign. */
function divideWhole(
  { unit, body }: Context,
  operator: '/' | '%',
  [dividend, divisor]: readonly NumericValue[],
  place: Place,
): NumericValue {
  const fold: Fold = (a, b) => (b === 0 ? (a < 0 ? 1 : -1) : operator === '/' ? a / b : a % b);
  const plain = ([a, b]: string[]): string => `(${a} ${operator} ${b})`;
  const isZero = divisor.constant?.includes(0);
  if (isZero === false) return applyToEach(body, { write: plain, fold }, [dividend, divisor]);
  if (isZero) unit.warn(place, 'this divides a whole number by zero');
  const write: Operation['write'] = ([a, b], type) =>
    `select(${plain([a, b])}, select(~${type}(), ${type}(1), ${a} < ${type}()), ${b} == ${type}())`;
  // WGSL refuses a zero that it can see.
  const hidden = isZero && !dividend.constant ? body.snapshot(divisor) : divisor;
  return applyToEach(body, { write, fold, repeats: true }, [dividend, hidden]);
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
