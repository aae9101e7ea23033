import { isNumeric, type NumericValue, type Value } from '../code/value.js';
import { fail } from '../diagnostics.js';
import { registerPart } from '../globals/registers.js';
import type { Place } from '../place.js';
import { describeType, INT, partTypes, vectorType, type Type } from '../types/types.js';
import { numeric } from './componentwise.js';
import type { Context } from './context.js';
import { convert } from './convert.js';
import { COMPONENTS, fromParts, partOf } from './parts.js';
import { suggestion } from './scope.js';

const MATRIX_SWIZZLE = /^(?:(?:_m[0-3][0-3]){1,4}|(?:_[1-4][1-4]){1,4})$/;

/** `value.name`: a struct's member, or a swizzle. */
export function member(context: Context, value: Value, name: string, place: Place): Value {
  const { type } = value;
  const missing = `${describeType(type)} has no member "${name}"`;
  if (isNumeric(value)) return swizzle(context, value, name) ?? fail(place, missing);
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
  if (!value.target || new Set(references).size < references.length) return { type, code };
  return { type, code, target: { reference: references, onWrite: value.target.onWrite } };
}

function vectorCells(name: string): number[][] | undefined {
  const letters = [COMPONENTS, 'rgba'].find((set) => new RegExp(`^[${set}]{1,4}$`).test(name));
  return letters ? Array.from(name, (letter) => [0, letters.indexOf(letter)]) : undefined;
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
  const index = convert(context, numeric(given, 'an index', place), INT, place);
  const known = index.constant?.[0];
  if (known !== undefined && (known < 0 || known >= length)) {
    fail(place, `the index ${known} is outside ${describeType(type)}`);
  }
  if (value.resources) return resourceItem(value.resources, part, length, index, place);
  if (known !== undefined || length === 1) return partOf(value, known ?? 0);

  const step = context.body.share(index).code;
  const isVector = type.kind === 'numeric' && type.shape === 'vector';
  const stored = isVector ? undefined : registerPart(value, part, `u32(${step})`);
  const reference = typeof target?.reference === 'string' && `${target.reference}[${step}]`;
  return (
    stored ?? {
      type: part,
      code: `${value.code}[${step}]`,
      target: reference ? { reference, onWrite: target.onWrite } : undefined,
    }
  );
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
