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
    const { type, offset, rows, columns, count, stride } = parameter;
    if (rows * columns * count === 1) return this[type][offset];
    this.#views ??= new Map();
    let view = this.#views.get(parameter);
    if (!view) {
      const end = offset + stride * (count - 1) + columnStride(rows) * (columns - 1) + rows;
      this.#views.set(parameter, (view = this[type].subarray(offset, end)));
    }
    return view;
  }

  /** Returns false, having written nothing, if the value has the wrong shape. */
  write(parameter: ConstantParameter, value: unknown): boolean {
    const { type, offset, rows, columns, count, stride } = parameter;
    const words = type === 'f32' ? this.f32 : type === 'i32' ? this.i32 : this.u32;
    if (typeof value === 'number' || typeof value === 'boolean') {
      if (rows * columns * count > 1 || Number.isNaN(value)) return false;
      words[offset] = Number(value);
      return true;
    }
    if (!isNumberList(value)) return false;
    // wgpu-matrix pads each column of a 3×3 matrix to four numbers.
    const padded = rows === 3 && columns > 1 && (value instanceof Float32Array || count === 1);
    const givenRows = padded && value.length % (columns * 4) === 0 ? 4 : rows;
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
  const { rows, columns, count } = parameter;
  const one = rows * columns === 1 ? 'a number' : `a list of ${rows * columns} numbers`;
  const rule =
    count > 1 ? `one flat list of up to ${count} items of ${rows * columns} numbers` : one;
  return invalidArgument(what, rule, isNumberList(value) ? `a list of ${value.length}` : value);
}

function columnStride(rows: number): number {
  return rows === 3 ? 4 : rows;
}

function isNumberList(value: unknown): value is ArrayLike<number> {
  if (ArrayBuffer.isView(value)) return 'length' in value;
  return Array.isArray(value) && typeof value[0] === 'number';
}
