import type { Body } from '../code/body.js';
import { constantValue } from '../code/constants.js';
import type { NumericValue, Value } from '../code/value.js';
import { fail } from '../diagnostics.js';
import { transpose } from '../intrinsics/matrices.js';
import { componentsOf, fromComponents, fromParts, partOf } from '../language/parts.js';
import { reshape } from '../language/convert.js';
import type { Place } from '../place.js';
import type { Variable } from '../syntax/tree.js';
import {
  FLOAT,
  innermost,
  matrixType,
  partTypes,
  type NumericType,
  type Type,
} from '../types/types.js';

/** A scalar or vector that passes between stages. A matrix or an array takes several in a row. */
export interface Slot {
  /** In upper case, without its index. */
  readonly semantic: string;
  readonly index: number;
  /** Both together: `TEXCOORD0`. */
  readonly key: string;
  readonly type: NumericType;
  readonly modifiers: readonly string[];
  readonly place: Place;
  readonly used: boolean;
}

/** A parameter, a result or a member. */
export interface Port {
  readonly syntax: Pick<Variable, 'name' | 'semantic' | 'modifiers' | 'place'>;
  readonly type: Type;
  readonly rowMajor: boolean;
  readonly used: boolean;
}

export interface Output {
  readonly slot: Slot;
  readonly value: NumericValue;
}

export type Source = (slot: Slot) => NumericValue;

interface Numbering {
  readonly semantic: string;
  next: number;
}

/** Builds a port's value from its slots. */
export function readPort(body: Body, port: Port, source: Source, inherited?: Numbering): Value {
  const numbering = inherited ?? numberingOf(port);
  const { type } = port;
  if (type.kind === 'numeric' && type.shape !== 'matrix') {
    return fitted(body, source(slotOf(port, type, numbering)), type);
  }
  const parts = partsOfPort(port).map((part) => readPort(body, part, source, numbering));
  if (!isByColumn(port)) return fromParts(type, parts);
  return transpose(body, fromParts(transposed(port.type), parts));
}

/** Takes a port's value apart into its slots. */
export function writePort(body: Body, port: Port, value: Value, inherited?: Numbering): Output[] {
  const numbering = inherited ?? numberingOf(port);
  const { type } = port;
  if (type.kind === 'numeric' && type.shape !== 'matrix') {
    return [{ slot: slotOf(port, type, numbering), value: value as NumericValue }];
  }
  const whole = body.share(isByColumn(port) ? transpose(body, value as NumericValue) : value);
  return partsOfPort(port).flatMap((part, at) =>
    writePort(body, part, partOf(whole, at), numbering),
  );
}

/** Cuts a vector down, or fills it out from (0, 0, 0, 1), and converts it. */
export function fitted(body: Body, value: NumericValue, type: NumericType): NumericValue {
  if (value.type.columns >= type.columns) return reshape(body, value, type);
  const given = componentsOf(body, value);
  const rest = [0, 0, 0, 1].slice(given.length).map((one) => constantValue(FLOAT, [one]));
  return fromComponents(body, type, [...given, ...rest]);
}

/** Notes that all of a struct is passed on, though no code may name its members. */
export function markUsed(type: Type): void {
  const item = innermost(type);
  for (const member of item.kind === 'struct' ? item.members : []) {
    member.used = true;
    markUsed(member.type);
  }
}

export function splitSemantic(written: string): Pick<Slot, 'semantic' | 'index' | 'key'> {
  const [, semantic, digits] = /^(.*?)(\d*)(?:_CENTROID)?$/.exec(written.toUpperCase()) ?? [];
  return { semantic, index: Number(digits), key: semantic + String(Number(digits)) };
}

function numberingOf({ syntax }: Port): Numbering | undefined {
  if (syntax.semantic === undefined) return undefined;
  const { semantic, index } = splitSemantic(syntax.semantic);
  return { semantic, next: index };
}

function slotOf({ syntax, used }: Port, type: NumericType, numbering: Numbering | undefined): Slot {
  const { name, modifiers, place } = syntax;
  if (!numbering) fail(place, `"${name}" passes between stages, so it needs a semantic`);
  const { semantic } = numbering;
  const index = numbering.next++;
  const key = semantic + String(index);
  const centroid = /_centroid$/i.test(syntax.semantic ?? '') ? ['centroid'] : [];
  return { semantic, index, key, type, modifiers: [...modifiers, ...centroid], place, used };
}

function partsOfPort(port: Port): Port[] {
  const { syntax, type, used } = port;
  if (type.kind === 'struct') {
    return type.members.map((one) => ({
      ...one,
      syntax: { ...one.syntax, modifiers: [...syntax.modifiers, ...one.syntax.modifiers] },
      used: used && one.used,
    }));
  }
  return partTypes(isByColumn(port) ? transposed(port.type) : type).map((part) => ({
    ...port,
    type: part,
  }));
}

function isByColumn(port: Port): port is Port & { type: NumericType } {
  return port.type.kind === 'numeric' && !port.rowMajor;
}

function transposed({ scalar, rows, columns }: NumericType): NumericType {
  return matrixType(scalar, columns, rows);
}
