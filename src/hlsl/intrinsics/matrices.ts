import type { Body } from '../code/body.js';
import { constantValue } from '../code/constants.js';
import type { NumericValue } from '../code/value.js';
import { fail } from '../diagnostics.js';
import { commonScalar } from '../language/componentwise.js';
import { convert } from '../language/convert.js';
import { binary } from '../language/operators.js';
import { componentsOf, fromComponents, rowsOf } from '../language/parts.js';
import { describeType, FLOAT, matrixType, vectorType } from '../types/types.js';
import { isNativeMatrix } from '../types/wgsl-type.js';
import { numerics, type Call, type Intrinsics } from './intrinsic.js';
import { dot } from './vectors.js';

export function transpose(body: Body, matrix: NumericValue): NumericValue {
  const { scalar, rows, columns } = matrix.type;
  const type = matrixType(scalar, columns, rows);
  if (isNativeMatrix(type) && !matrix.constant) return { type, code: `transpose(${matrix.code})` };
  const cells = componentsOf(body, matrix);
  return fromComponents(
    body,
    type,
    cells.map((_, at) => cells[(at % rows) * columns + Math.floor(at / rows)]),
  );
}

/** A vector is a row on the left, and a column on the right. */
function multiply(call: Call): NumericValue {
  const { context, place } = call;
  const given = numerics(call, 2);
  const [first, second] = given.map(({ type }) => type);
  if (first.shape === 'scalar' || second.shape === 'scalar') {
    return binary(context, '*', given, place);
  }
  if (first.shape === 'vector' && second.shape === 'vector') return dot(call, given);

  const scalar = commonScalar(given, 'int');
  const [isRow, isColumn] = [first.shape === 'vector', second.shape === 'vector'];
  const inner = Math.min(first.columns, isColumn ? second.columns : second.rows);
  const line = vectorType(scalar, inner);
  const left = convert(
    context,
    given[0],
    isRow ? line : matrixType(scalar, first.rows, inner),
    place,
  );
  const right = convert(
    context,
    given[1],
    isColumn ? line : matrixType(scalar, inner, second.columns),
    place,
  );
  const type = isRow
    ? vectorType(scalar, second.columns)
    : isColumn
      ? vectorType(scalar, first.rows)
      : matrixType(scalar, first.rows, second.columns);

  // WGSL sees each matrix transposed, so the factors swap.
  const areNative = [left, right].every(
    (one) => one.type.shape === 'vector' || isNativeMatrix(one.type),
  );
  if (areNative && !(left.constant && right.constant)) {
    return { type, code: `(${right.code} * ${left.code})` };
  }
  const { body } = context;
  const rows = rowsOf(body, left).map((row) => body.share(row));
  const columns = (isColumn ? [right] : rowsOf(body, transpose(body, right))).map((one) =>
    body.share(one),
  );
  return fromComponents(
    body,
    type,
    rows.flatMap((row) => columns.map((column) => dot(call, [row, column]))),
  );
}

export const MATRICES: Intrinsics = {
  mul: multiply,
  transpose: (call) => transpose(call.context.body, numerics(call, 1)[0]),

  determinant(call) {
    const { context, place } = call;
    const [given] = numerics(call, 1);
    if (given.type.shape === 'vector') {
      fail(place, `determinant takes a matrix, not ${describeType(given.type)}`);
    }
    const side = Math.min(given.type.rows, given.type.columns);
    const matrix = convert(
      context,
      given,
      side > 1 ? matrixType('float', side, side) : FLOAT,
      place,
    );
    if (matrix.constant) return constantValue(FLOAT, [determinantOf(matrix.constant, side)]);
    return side > 1 ? { type: FLOAT, code: `determinant(${matrix.code})` } : matrix;
  },
};

/** By the minors of the first row. */
function determinantOf(cells: readonly number[], side: number): number {
  if (side === 1) return cells[0];
  return cells.slice(0, side).reduce((sum, cell, column) => {
    const minor = cells.filter((_, at) => at >= side && at % side !== column);
    return sum + (column % 2 ? -cell : cell) * determinantOf(minor, side - 1);
  }, 0);
}
