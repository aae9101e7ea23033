import { fail } from '../diagnostics.js';
import { integerOf } from '../preprocessor/literals.js';
import { describeToken, type Token } from '../preprocessor/token.js';
import type { ExpressionOf } from './tree.js';

const SMALL_DECIMAL = /^(?:0|[1-9]\d{0,8})$/;
const FRACTION = /^(?!\d+l?$)(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?(?:[fh]|lf?)?$/i;
const SPECIAL = /^1\.#(?:(INF)|IND|[QS]NAN)0*[fh]?$/i;

/** A whole number takes the first of `int`, `uint` and, if decimal, `float` that holds it. */
export function numberOf(place: Token): ExpressionOf<'number'> {
  const { text } = place;
  if (SMALL_DECIMAL.test(text)) return { kind: 'number', place, value: Number(text), type: 'int' };
  if (FRACTION.test(text)) return { kind: 'number', place, value: parseFloat(text), type: 'float' };
  const special = SPECIAL.exec(text);
  if (special) return { kind: 'number', place, value: special[1] ? Infinity : NaN, type: 'float' };

  const isDecimal = /^[1-9]\d*$/.test(text);
  if (isDecimal && Number(text) >= 2 ** 32) {
    return { kind: 'number', place, value: Number(text), type: 'float' };
  }
  const integer = integerOf(place);
  if (!integer) {
    const hint = /^0\d+$/.test(text) ? '; one that begins with 0 is octal' : '';
    fail(place, `${describeToken(place, 'file')} is not a number${hint}`);
  }
  const value = Number(integer.value);
  if (value >= 2 ** 32) fail(place, `the number ${text} does not fit in 32 bits`);
  const type = integer.unsigned || value >= 2 ** 31 ? 'uint' : 'int';
  return { kind: 'number', place, value, type };
}

/** `-2147483648` must not wrap round for its digits being too large for an `int`. */
export function negatedLargeNumber(
  minus: Token,
  digits: Token,
): ExpressionOf<'number'> | undefined {
  const value = -Number(digits.text);
  if (!/^[1-9]\d{9}$/.test(digits.text) || value > -(2 ** 31)) return undefined;
  return { kind: 'number', place: minus, value, type: value === -(2 ** 31) ? 'int' : 'float' };
}
