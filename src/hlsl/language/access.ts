import { constantValue } from '../code/constants.js';
import { isNumeric, type NumericValue, type Target, type Value } from '../code/value.js';
import { fail } from '../diagnostics.js';
import { registerPart } from '../globals/registers.js';
import type { Place } from '../place.js';
import {
  describeType,
  innermost,
  INT,
  partTypes,
  UINT,
  vectorType,
  type NumericType,
  type Type,
} from '../types/types.js';

import type { Context } from './context.js';
import { convert } from './convert.js';
import { COMPONENTS, fromParts, partOf } from './parts.js';
import { suggestion } from './suggestion.js';

const VECTOR_SWIZZLE = /^(?:[xyzw]{1,4}|[rgba]{1,4})$/;
const MATRIX_SWIZZLE = /^(?:(?:_m[0-3][0-3]){1,4}|(?:_[1-4][1-4]){1,4})$/;

/** `value.name`: a struct's member, or a swizzle. */
export function member(context: Context, value: Value, name: string, place: Place): Value {
  const { type } = value;
  const missing = `${describeType(type)} has no member "${name}"`;
  if (isNumeric(value)) {
    return swizzle(context, value, name) ?? fail(place, `${missing}. ${swizzleAdvice(value.type)}`);
  }
  if (type.kind === 'array' && name === 'Length') return constantValue(UINT, [type.length]);
  const names = type.kind === 'struct' ? type.members.map((one) => one.name) : [];
  if (!names.includes(name)) fail(place, missing + suggestion(name, names));
  return partOf(value, names.indexOf(name));
}

function swizzle({ body }: Context, value: NumericValue, name: string): Value | undefined {
  const { shape, rows, columns, scalar } = value.type;
  const cells = shape === 'matrix' ? matrixCells(name) : vectorCells(name);
  if (!cells?.every(([row, column]) => row < rows && column < columns)) return undefined;
  const isNative = shape !== 'matrix' && columns > 1 && !value.constant;
  const whole = isNative || value.target || cells.length === 1 ? value : body.share(value);
  const parts = cells.map(([row, column]) =>
    partOf(shape === 'matrix' ? partOf(whole, row) : whole, column),
  );
  if (parts.length === 1) return parts[0];
  const type = vectorType(scalar, parts.length);
  if (value.constant) return fromParts(type, parts);
  const letters = cells.map(([, column]) => COMPONENTS[column]).join('');
  const code = isNative ? `${value.code}.${letters}` : fromParts(type, parts).code;
  const references = parts.map(({ target }) => String(target?.reference));
  if (!value.target || new Set(cells.map(String)).size < cells.length) return { type, code };
  return { type, code, target: { reference: references, onWrite: value.target.onWrite } };
}

function swizzleAdvice({ shape, rows, columns }: NumericType): string {
  const [first, second] =
    shape === 'matrix'
      ? [`_11 to _${rows}${columns}`, `_m00 to _m${rows - 1}${columns - 1}`]
      : [COMPONENTS, 'rgba'].map((letters) => letters.slice(0, columns));
  return `A swizzle takes up to four of ${first}, or of ${second}`;
}

function vectorCells(name: string): number[][] | undefined {
  if (!VECTOR_SWIZZLE.test(name)) return undefined;
  return name.split('').map((letter) => [0, 'xyzwrgba'.indexOf(letter) % 4]);
}

function matrixCells(name: string): number[][] | undefined {
  if (!MATRIX_SWIZZLE.test(name)) return undefined;
  const base = name[1] === 'm' ? 0 : 1;
  return name.match(/\d\d/g)?.map((digits) => [Number(digits[0]) - base, Number(digits[1]) - base]);
}

/** `value[index]`: an array's item, a matrix's row or a vector's component. */
export function item(context: Context, value: Value, given: Value, place: Place): Value {
  const { type, target } = value;
  if (type.kind !== 'array' && (type.kind !== 'numeric' || type.shape === 'scalar')) {
    fail(place, `${describeType(type)} cannot be indexed`);
  }
  const length = type.kind === 'array' ? type.length : Math.max(partTypes(type).length, 1);
  const part = type.kind === 'array' ? type.element : (partTypes(type).at(0) ?? type);
  if (!isNumeric(given)) fail(place, `an index must be a number, not ${describeType(given.type)}`);
  const index = convert(context, given, INT, place);
  const known = index.constant?.[0];
  if (known !== undefined && (known < 0 || known >= length)) {
    fail(place, `the index ${known} is outside ${describeType(type)}`);
  }
  if (innermost(type).kind === 'object' && !value.resources) return { type: part, code: '' };
  // What is stored through it later must not move when the index's variable does.
  const fixed = (): NumericValue => (known === undefined ? context.body.snapshot(index) : index);
  if (value.resources) return resourceItem(value.resources, part, length, fixed(), place);
  if (known !== undefined || length === 1) return partOf(value, known ?? 0);

  const step = (target ? fixed() : context.body.share(index)).code;
  const isVector = type.kind === 'numeric' && type.shape === 'vector';
  const stored = isVector ? undefined : registerPart(value, part, `u32(${step})`);
  const reference = target && itemReference(target, step);
  return (
    stored ?? {
      type: part,
      code: `${value.code}[${step}]`,
      target: reference ? { reference, onWrite: target.onWrite } : undefined,
    }
  );
}

function itemReference({ reference }: Target, index: string): string | undefined {
  if (typeof reference === 'string') return `${reference}[${index}]`;
  // A swizzle of one vector turns into a table of its components.
  const vector = reference[0].slice(0, -2);
  const cells = reference.map((one) =>
    Array.from(COMPONENTS).findIndex((letter) => one === `${vector}.${letter}`),
  );
  return cells.includes(-1)
    ? undefined
    : `${vector}[vec${cells.length}i(${cells.join(', ')})[${index}]]`;
}

function resourceItem(
  resources: NonNullable<Value['resources']>,
  type: Type,
  length: number,
  { constant, code }: NumericValue,
  place: Place,
): Value {
  const each = resources.length / length;
  if (constant) {
    const start = constant[0] * each;
    return { type, code: '', resources: resources.slice(start, start + each) };
  }
  if (each > 1) fail(place, `only the last index of an array of ${describeType(type)} may vary`);
  return { type, code: '', resources, choice: `u32(${code})` };
}
