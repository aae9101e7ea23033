import type { Body } from '../code/body.js';
import { constantValue, zeroValue } from '../code/constants.js';
import { isNumeric, type NumericValue, type Target, type Value } from '../code/value.js';
import { fail } from '../diagnostics.js';
import type { Place } from '../place.js';
import { checkSupported } from '../types/type-limits.js';
import {
  componentCount,
  describeType,
  innermost,
  itemCount,
  rowType,
  withScalar,
} from '../types/types.js';
import type { NumericType, Type } from '../types/types.js';
import { wgslType } from '../types/wgsl-type.js';
import type { Context } from './context.js';
import {
  COMPONENTS,
  componentsOf,
  fromComponents,
  fromParts,
  referencesOf,
  rowsOf,
  toScalarKind,
} from './parts.js';

export type Reshaping = 'same' | 'reorder' | 'broadcast' | 'truncate';

/** What an implicit conversion does to the shape, or undefined if there is none. */
export function reshaping(from: Type, to: Type): Reshaping | undefined {
  if (from === to && from.kind === 'numeric') return 'same';
  const given = componentCount(from);
  const wanted = componentCount(to);
  if (from.kind !== 'numeric' || to.kind !== 'numeric') {
    if (given === 0 || wanted === 0) return matchWithoutNumbers(from, to) ? 'same' : undefined;
    if (from.kind === 'numeric' || to.kind === 'numeric' || given !== wanted) return undefined;
    return wgslType(from) === wgslType(to) ? 'same' : 'reorder';
  }
  if (from.rows === to.rows && from.columns === to.columns) return 'same';
  if (given === 1) return 'broadcast';
  if (
    wanted === 1 ||
    (from.rows >= to.rows && from.columns >= to.columns && from.shape === to.shape)
  ) {
    return 'truncate';
  }
  if (from.shape === 'matrix' && to.shape === 'matrix') return undefined;
  if (given === wanted) return 'reorder';
  return given > wanted && isLine(from) && isLine(to) ? 'truncate' : undefined;
}

/** Converts as an assignment, an argument or a `return` does. */
export function convert<Of extends Type>(
  { unit, body }: Context,
  value: Value,
  type: Of,
  place: Place,
): Value<Of> {
  const change = reshaping(value.type, type);
  if (!change) failConversion(value.type, type, place);
  unit.budget.copy(type, place);
  if (change === 'truncate') {
    unit.warn(place, `${describeType(value.type)} is cut down to ${describeType(type)}`);
  }
  return reshape(body, value, type);
}

/** Converts as `(type) value` does, which can also fill or flatten a struct or an array. */
export function cast({ unit, body }: Context, value: Value, type: Type, place: Place): Value {
  if (type.kind === 'void') return { type, code: '' };
  checkSupported(type, place);
  const [given, wanted] = [componentCount(value.type), componentCount(type)];
  if (wanted === 0 && given > 0 && innermost(type).kind === 'struct') return zeroValue(type);
  const areMatrices = [value.type, type].every((one) => one.kind === 'numeric' && one.rows > 1);
  const flattens = wanted > 0 && (given === 1 || (given >= wanted && !areMatrices));
  if (!reshaping(value.type, type) && !flattens) failConversion(value.type, type, place);
  unit.budget.copy(given > wanted ? value.type : type, place);
  const result = reshape(body, value, type);
  const target = result.target ?? castTarget(value, type);
  return target === result.target ? result : { type, code: result.code, target };
}

/** A cast that changes no number can be assigned to: `(float3) color = 0`. */
function castTarget(value: Value, type: Type): Target | undefined {
  const { type: from, target } = value;
  if (!target || from.kind !== 'numeric' || type.kind !== 'numeric') return undefined;
  if (wgslType(from) === wgslType(type)) return target;
  const isHead = from.shape === 'vector' && type.shape !== 'matrix' && type.columns < from.columns;
  if (!isHead || from.scalar !== type.scalar) return undefined;
  const references = referencesOf(value).slice(0, type.columns);
  return { ...target, reference: references.length > 1 ? references : references[0] };
}

/** Makes the conversion, which is known to exist. */
export function reshape<Of extends Type>(body: Body, value: Value, type: Of): Value<Of> {
  if (value.type === type || componentCount(type) === 0) return value as Value<Of>;
  if (wgslType(value.type) === wgslType(type) && value.type.kind === type.kind) {
    if (type.kind !== 'numeric') return { type, code: value.code, constant: value.constant };
    return value.constant ? constantValue(type, value.constant) : { type, code: value.code };
  }
  if (isNumeric(value) && type.kind === 'numeric') {
    const shaped = toShape(body, value, withScalar(type, value.type.scalar));
    if (shaped) return fromParts(type, [toScalarKind(body, shaped, type.scalar)]);
  }
  if (value.constant?.every((one) => Object.is(one, 0))) {
    return zeroValue(type);
  }
  const components = componentsOf(body, value);
  if (components.length > 1) return fromComponents(body, type, components);
  const only = body.share(components[0]);
  return fromComponents(body, type, Array<NumericValue>(componentCount(type)).fill(only));
}

/** The conversions that need not go number by number. */
function toShape(body: Body, value: NumericValue, type: NumericType): NumericValue | undefined {
  const from = value.type;
  if (wgslType(from) === wgslType(type)) return fromParts(type, [value]);
  if (from.shape === 'matrix' && type.shape === 'matrix') {
    if (from.rows < type.rows || from.columns < type.columns) return undefined;
    const rows = rowsOf(body, value).slice(0, type.rows);
    return fromParts(
      type,
      rows.map((row) => reshape(body, row, rowType(type))),
    );
  }
  if (from.shape === 'matrix' || type.shape === 'matrix' || value.constant) return undefined;
  if (from.columns === 1) return { type, code: `${wgslType(type)}(${value.code})` };
  return { type, code: `${value.code}.${COMPONENTS.slice(0, type.columns)}` };
}

function isLine({ rows, columns }: NumericType): boolean {
  return rows === 1 || columns === 1;
}

/** Objects, and empty structs. */
function matchWithoutNumbers(from: Type, to: Type): boolean {
  const [one, other] = [innermost(from), innermost(to)];
  if (one.kind === 'struct') return wgslType(from) === wgslType(to);
  if (itemCount(from) !== itemCount(to)) return false;
  if (one.kind !== 'object' || other.kind !== 'object' || from.kind !== to.kind) return false;
  const areOpen = !one.dimension || !other.dimension;
  return one.role === other.role && (areOpen || one.dimension === other.dimension);
}

function failConversion(from: Type, to: Type, place: Place): never {
  fail(place, `cannot convert ${describeType(from)} to ${describeType(to)}`);
}
