import { invalidArgument } from '../errors/mortise-error.js';
import type { ConstantParameter } from '../interfaces/shader-effect.js';

type Words = Float32Array | Int32Array | Uint32Array;

/** The memory of a material's uniform buffers, read and written by their reflected layout. */
export class ConstantBlock {
  readonly i32: Int32Array;
  readonly f32: Float32Array;
  readonly u32: Uint32Array;
  #views: Map<ConstantParameter, Words> | undefined;

  constructor(bytes: number) {
    this.i32 = new Int32Array(bytes / 4);
    this.f32 = new Float32Array(this.i32.buffer);
    this.u32 = new Uint32Array(this.i32.buffer);
  }

  read(parameter: ConstantParameter): number | Words {
    const { type, offset, rows, columns, count } = parameter;
    if (rows * columns * count === 1) return this[type][offset];
    this.#views ??= new Map();
    let view = this.#views.get(parameter);
    if (!view) {
      view = this[type].subarray(offset, offset + paddedLength(parameter));
      this.#views.set(parameter, view);
    }
    return view;
  }

  /** Returns false, having written nothing, if the value has the wrong shape. */
  write(parameter: ConstantParameter, value: unknown): boolean {
    const { type, offset, rows, columns, count, stride } = parameter;
    const words = type === 'f32' ? this.f32 : type === 'i32' ? this.i32 : this.u32;
    if (typeof value === 'number' || typeof value === 'boolean') {
      const fits = type === 'f32' ? !Number.isNaN(value) : Number.isInteger(Number(value));
      if (!fits || rows * columns * count > 1) return false;
      words[offset] = Number(value);
      return true;
    }
    if (!isNumberList(value)) return false;
    // What `read` gives, and a 3×3 matrix from wgpu-matrix, have WGSL's padding already.
    if (value.length === paddedLength(parameter)) {
      words.set(value, offset);
      return true;
    }
    const givenRows = hasPaddedColumns(parameter, value) ? 4 : rows;
    const items = value.length / (givenRows * columns);
    if (!Number.isInteger(items) || items < 1 || items > count) return false;
    for (let column = 0; column < items * columns; column++) {
      const item = (column / columns) | 0;
      const to = offset + item * stride + (column - item * columns) * columnStride(rows);
      for (let row = 0; row < rows; row++) words[to + row] = value[column * givenRows + row];
    }
    return true;
  }
}

export function wrongShape(what: string, parameter: ConstantParameter, value: unknown): Error {
  const { type, rows, columns, count } = parameter;
  const scalar = type === 'f32' ? 'a number' : 'a whole number';
  const one = rows * columns === 1 ? scalar : `a list of ${rows * columns} numbers`;
  const rule =
    count > 1 ? `one flat list of up to ${count} items of ${rows * columns} numbers` : one;
  return invalidArgument(what, rule, describe(value));
}

function describe(value: unknown): unknown {
  if (isNumberList(value)) return `a list of ${value.length}`;
  if (Array.isArray(value)) return JSON.stringify(value);
  if (typeof value === 'string') return `"${value}"`;
  return value && typeof value === 'object' ? 'an object' : value;
}

function columnStride(rows: number): number {
  return rows === 3 ? 4 : rows;
}

function paddedLength({ rows, columns, count, stride }: ConstantParameter): number {
  if (stride > 0) return stride * count;
  return columns > 1 ? columnStride(rows) * columns : rows;
}

/** For the first few of an array of matrices. 36 numbers may be three padded, or four that are not. */
function hasPaddedColumns(
  { rows, columns, count }: ConstantParameter,
  value: ArrayLike<number>,
): boolean {
  const { length } = value;
  if (rows !== 3 || columns === 1 || length % (columns * 4) > 0) return false;
  return length % (columns * 3) > 0 || (length < columns * 3 * count && !Array.isArray(value));
}

function isNumberList(value: unknown): value is ArrayLike<number> {
  if (ArrayBuffer.isView(value)) return 'length' in value;
  return Array.isArray(value) && typeof value[0] === 'number';
}
