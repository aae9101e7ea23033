import { componentCount, partTypes, type Scalar, type Type } from '../types/types.js';
import { wgslType } from '../types/wgsl-type.js';
import type { Value } from './value.js';

/** WGSL has no literal for an infinity or NaN, and refuses a constant expression that gives one. */
export const FLOAT_FROM_BITS = 'hlslFloatFromBits';
export const floatFromBitsWgsl = `fn ${FLOAT_FROM_BITS}(bits: u32) -> f32 { return bitcast<f32>(bits); }`;

/** Its code is written only if it is asked for, since most constants fold into others. */
class Constant<Of extends Type> implements Value<Of> {
  constructor(
    readonly type: Of,
    readonly constant: readonly number[],
  ) {}

  get code(): string {
    return literal(this.type, this.constant);
  }
}

export function constantValue<Of extends Type>(type: Of, constant: readonly number[]): Value<Of> {
  return new Constant(type, constant);
}

export function zeroValue<Of extends Type>(type: Of): Value<Of> {
  return constantValue(type, Array<number>(componentCount(type)).fill(0));
}

/** Wraps the result of arithmetic as a scalar of that kind would hold it. */
export function wrapped(number: number, scalar: Scalar): number {
  if (scalar === 'float') return number;
  if (scalar === 'bool') return number === 0 ? 0 : 1;
  return scalar === 'int' ? number | 0 : number >>> 0;
}

/** As on the GPU, a float has 32 bits, and one that is too large for an integer saturates. */
export function convertedNumber(given: number, from: Scalar, to: Scalar): number {
  const number = from === 'float' || to === 'float' ? Math.fround(given) : given;
  if (from !== 'float' || to === 'float' || to === 'bool') return wrapped(number, to);
  const [low, high] = to === 'int' ? [-(2 ** 31), 2 ** 31 - 1] : [0, 2 ** 32 - 1];
  return wrapped(Math.min(Math.max(number, low), high), to);
}

function literal(type: Type, numbers: readonly number[]): string {
  const parts = partTypes(type);
  if (type.kind === 'numeric' && parts.length === 0) return scalarLiteral(numbers[0], type.scalar);
  if (numbers.every((number) => Object.is(number, 0))) return `${wgslType(type)}()`;
  let at = 0;
  const codes = parts.map((part) => literal(part, numbers.slice(at, (at += componentCount(part)))));
  return `${wgslType(type)}(${codes.join(', ')})`;
}

function scalarLiteral(number: number, scalar: Scalar): string {
  if (scalar === 'bool') return String(number !== 0);
  if (scalar === 'uint') return `${number}u`;
  if (scalar === 'int') return number < 0 ? `i32(${number})` : `${number}i`;
  const single = Math.fround(number);
  if (!Number.isFinite(single)) {
    const bits = single > 0 ? '7f8' : single < 0 ? 'ff8' : '7fc';
    return `${FLOAT_FROM_BITS}(0x${bits}00000u)`;
  }
  const size = Math.abs(single);
  const short = Number(size.toPrecision(7));
  // Rounding the digits of the largest floats could carry them out of range.
  const digits = size > 3.4e38 ? size : Math.fround(short) === size ? short : size.toPrecision(9);
  return single < 0 || Object.is(single, -0) ? `(-${digits}f)` : `${digits}f`;
}
