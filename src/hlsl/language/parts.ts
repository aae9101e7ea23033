import type { Body } from '../code/body.js';
import { constantValue, convertedNumber } from '../code/constants.js';
import { isNumeric, type NumericValue, type Value } from '../code/value.js';
import { registerPart } from '../globals/registers.js';
import { componentCount, partType, partTypes, withScalar } from '../types/types.js';
import type { Scalar, Type } from '../types/types.js';
import { wgslType } from '../types/wgsl-type.js';

export const COMPONENTS = 'xyzw';

/** A row, component, item or member, by its number. It can be assigned to if the whole can. */
export function partOf(whole: Value, index: number): Value {
  const { type, constant, target } = whole;
  const member = type.kind === 'struct' ? type.members[index] : undefined;
  const part = partType(type, index);
  if (!part) return whole;
  if (member) member.used = true;
  if (constant) {
    const count = componentCount(part);
    const before = member ? partTypes(type).slice(0, index) : undefined;
    const start = before?.reduce((sum, one) => sum + componentCount(one), 0) ?? index * count;
    return constantValue(part, constant.slice(start, start + count));
  }
  const isVector = type.kind === 'numeric' && type.shape !== 'matrix';
  const stored = isVector ? undefined : registerPart(whole, part, index);
  if (stored) return stored;
  const step = member ? `.${member.wgsl}` : isVector ? `.${COMPONENTS[index]}` : `[${index}]`;
  const reference = target?.reference;
  return {
    type: part,
    code: whole.code + step,
    target: target && {
      onWrite: target.onWrite,
      reference: typeof reference === 'string' ? reference + step : target.reference[index],
    },
  };
}

/** Where each component of a scalar or vector is stored. */
export function referencesOf(value: Value): string[] {
  return Array.from(
    { length: componentCount(value.type) },
    (_, at) => partOf(value, at).target?.reference ?? [],
  ).flat();
}

/** A matrix's rows, a vector's components, an array's items or a struct's members. */
export function partsOf(body: Body, value: Value): Value[] {
  const shared = body.share(value);
  return partTypes(value.type).map((_, index) => partOf(shared, index));
}

/** The rows of a matrix. A vector or scalar is one row. */
export function rowsOf(body: Body, value: NumericValue): NumericValue[] {
  return value.type.shape === 'matrix' ? (partsOf(body, value) as NumericValue[]) : [value];
}

/** Every number in it, in order. */
export function componentsOf(body: Body, value: Value): NumericValue[] {
  if (isNumeric(value) && !partType(value.type, 0)) return [value];
  return partsOf(body, value).flatMap((part) => componentsOf(body, part));
}

/** Puts together what `partsOf` takes apart. A vector may also be made from shorter vectors. */
export function fromParts<Of extends Type>(type: Of, parts: readonly Value[]): Value<Of> {
  if (parts.length === 1 && parts[0].type === type && !parts[0].target) {
    return parts[0] as Value<Of>;
  }
  if (parts.every(({ constant }) => constant)) {
    const numbers: number[] = [];
    for (const { constant = [] } of parts) for (const number of constant) numbers.push(number);
    return constantValue(type, numbers);
  }
  const codes = parts.map(({ code }) => code).join(', ');
  const isWhole = parts.length === 1 && wgslType(parts[0].type) === wgslType(type);
  return { type, code: isWhole ? codes : `${wgslType(type)}(${codes})` };
}

/** Fills a type from scalars, converting each. It ignores any that are left over. */
export function fromComponents<Of extends Type>(
  body: Body,
  type: Of,
  components: readonly NumericValue[],
): Value<Of> {
  let next = 0;
  const build = (part: Type): Value => {
    const parts = partTypes(part);
    return part.kind === 'numeric' && parts.length === 0
      ? fromParts(part, [toScalarKind(body, components[next++], part.scalar)])
      : fromParts(part, parts.map(build));
  };
  return build(type) as Value<Of>;
}

/** The same shape, of another kind of number. */
export function toScalarKind(body: Body, value: NumericValue, scalar: Scalar): NumericValue {
  const { type: from, constant } = value;
  if (from.scalar === scalar) return value;
  const type = withScalar(from, scalar);
  if (constant) {
    return constantValue(
      type,
      constant.map((one) => convertedNumber(one, from.scalar, scalar)),
    );
  }
  if (type.shape !== 'matrix') return { type, code: `${wgslType(type)}(${value.code})` };
  return fromParts(
    type,
    rowsOf(body, value).map((row) => toScalarKind(body, row, scalar)),
  );
}
