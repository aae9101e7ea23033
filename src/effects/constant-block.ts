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

  read(parameter: ConstantParameter): number | boolean | Words {
    const { type, offset, rows, columns, count, isBoolean } = parameter;
    if (rows * columns * count === 1) return isBoolean ? !!this.i32[offset] : this[type][offset];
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
    const cropped = holds4x4s(parameter, value);
    // What `read` gives, and a 3×3 matrix from wgpu-matrix, have WGSL's padding already.
    if (!cropped && value.length === paddedLength(parameter)) {
      words.set(value, offset);
      return true;
    }
    const givenRows = cropped || hasPaddedColumns(parameter, value) ? 4 : rows;
    const givenItem = cropped ? 16 : givenRows * columns;
    const items = value.length / givenItem;
    if (!Number.isInteger(items) || items < 1 || items > count) return false;
    for (let item = 0; item < items; item++) {
      for (let column = 0; column < columns; column++) {
        const from = item * givenItem + column * givenRows;
        const to = offset + item * stride + column * columnStride(parameter);
        for (let row = 0; row < rows; row++) words[to + row] = value[from + row];
      }
    }
    return true;
  }
}

export function wrongShape(what: string, parameter: ConstantParameter, value: unknown): Error {
  const { type, rows, columns, count } = parameter;
  const scalar = type === 'f32' ? 'a number' : 'a whole number';
  const size = `${rows * columns}${parameter.within4x4 && rows * columns < 16 ? ' or 16' : ''}`;
  const one = rows * columns === 1 ? scalar : `a list of ${size} numbers`;
  const rule = count > 1 ? `one flat list of up to ${count} items of ${size} numbers` : one;
  return invalidArgument(what, rule, describe(value));
}

function describe(value: unknown): unknown {
  if (isNumberList(value)) return `a list of ${value.length}`;
  if (Array.isArray(value)) return JSON.stringify(value);
  if (typeof value === 'string') return `"${value}"`;
  return value && typeof value === 'object' ? 'an object' : value;
}

export function columnStride({ rows, within4x4 }: ConstantParameter): number {
  return within4x4 || rows === 3 ? 4 : rows;
}

function paddedLength(parameter: ConstantParameter): number {
  const { rows, columns, count, stride } = parameter;
  if (stride > 0) return stride * count;
  return columns > 1 ? columnStride(parameter) * columns : rows;
}

/** 48 numbers may be three 4×4 matrices or four 4×3. Then only their last rows can tell. */
function holds4x4s(parameter: ConstantParameter, value: ArrayLike<number>): boolean {
  const { rows, columns, count, within4x4 } = parameter;
  const { length } = value;
  if (!within4x4 || length % 16 > 0 || length > count * 16) return false;
  const fitsAsItIs = length % (rows * columns) === 0 && length <= rows * columns * count;
  if (!fitsAsItIs && length !== paddedLength(parameter)) return true;
  for (let at = 0; at < length; at += 16) {
    if (value[at + 3] || value[at + 7] || value[at + 11]) return false;
    if (Math.abs(value[at + 15] - 1) > 1e-3) return false;
  }
  return length > 0;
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

/** Booleans pass too, since a typed array stores them as 0 and 1. */
function isNumberList(value: unknown): value is ArrayLike<number> {
  if (ArrayBuffer.isView(value)) return 'length' in value;
  return Array.isArray(value) && (typeof value[0] === 'number' || typeof value[0] === 'boolean');
}
