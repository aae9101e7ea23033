import type { Body } from '../code/body.js';
import { constantValue, wrapped } from '../code/constants.js';
import { isNumeric, type NumericValue, type Value } from '../code/value.js';
import { fail } from '../diagnostics.js';
import type { Place } from '../place.js';
import { componentCount, describeType, rowType, SCALARS, withScalar } from '../types/types.js';
import type { NumericType, Scalar } from '../types/types.js';
import { wgslType } from '../types/wgsl-type.js';
import type { Context } from './context.js';
import { convert } from './convert.js';
import { fromParts, rowsOf } from './parts.js';

/** An operation that treats each component alike. */
export interface Operation {
  /** WGSL for scalars or vectors. `type` is the result's. */
  readonly write: (codes: string[], type: string) => string;
  /** The same for one component, while compiling. */
  readonly fold?: (...numbers: number[]) => number;
  /** Whether `write` mentions an operand more than once. */
  readonly repeats?: boolean;
}

export function numeric(value: Value, what: string, place: Place): NumericValue {
  if (isNumeric(value)) return value;
  return fail(place, `${what} takes numbers, vectors or matrices, not ${describeType(value.type)}`);
}

/** The kind of number that mixed operands become, and at least `lowest`. */
export function commonScalar(values: readonly NumericValue[], lowest: Scalar = 'bool'): Scalar {
  const ranks = values.map(({ type }) => SCALARS.indexOf(type.scalar));
  return SCALARS[Math.max(SCALARS.indexOf(lowest), ...ranks)];
}

/** A scalar spreads to the others' shape, and the larger of two shapes is cut down. */
export function commonShape(values: readonly NumericValue[]): NumericType {
  return values
    .map(({ type }) => type)
    .reduce((one, other) => {
      if (one === other || componentCount(other) === 1) return one;
      if (componentCount(one) === 1) return other;
      if (one.shape !== other.shape) {
        return componentCount(one) <= componentCount(other) ? one : other;
      }
      const columns = Math.min(one.columns, other.columns);
      return { ...one, rows: Math.min(one.rows, other.rows), columns };
    });
}

/** Gives the operands one shape, and that kind of number. */
export function unify(
  context: Context,
  values: readonly NumericValue[],
  scalar: Scalar,
  place: Place,
): NumericValue[] {
  const type = withScalar(commonShape(values), scalar);
  return values.map((value) => convert(context, value, type, place));
}

/** Applies an operation to operands of one shape: row by row, if they are matrices. */
export function applyToEach(
  body: Body,
  { write, fold, repeats }: Operation,
  values: readonly NumericValue[],
  scalar = values[0].type.scalar,
): NumericValue {
  const type = withScalar(values[0].type, scalar);
  let operands = values;
  if (values.every(({ constant }) => constant)) {
    const column = (at: number): number[] => values.map(({ constant = [] }) => constant[at]);
    const length = componentCount(type);
    if (fold) {
      return constantValue(
        type,
        Array.from({ length }, (_, at) => wrapped(fold(...column(at)), scalar)),
      );
    }
    operands = values.map((value) => body.snapshot(value));
  }
  if (repeats) operands = operands.map((value) => body.share(value));
  if (type.shape !== 'matrix') {
    const codes = operands.map(({ code }) => code);
    return { type, code: write(codes, wgslType(type)) };
  }
  const rows = operands.map((value) => rowsOf(body, value));
  const row = rowType(type);
  const results = rows[0].map((_, at) => ({
    type: row,
    code: write(
      rows.map((ofOne) => ofOne[at].code),
      wgslType(row),
    ),
  }));
  return fromParts(type, results);
}
