// What a browser does to arguments before WebGPU sees them. Faults here throw a TypeError.
import { operationError } from './misuse.js';

export type Triple = readonly [number, number, number];
export type Extent = GPUExtent3DDict | Iterable<number>;

/** A size, offset or count. A fraction is dropped, as in a browser. */
export function unsigned(what: string, value: number): number {
  if (!(value > -1 && value <= Number.MAX_SAFE_INTEGER)) {
    throw new TypeError(`${what} must be a whole number of 0 or more, not ${value}.`);
  }
  return Math.abs(Math.trunc(value));
}

export function optionalUnsigned(what: string, value: number | undefined): number | undefined {
  return value === undefined ? undefined : unsigned(what, value);
}

export function requireFinite(what: string, values: readonly number[]): void {
  if (!values.every(Number.isFinite)) {
    throw new TypeError(`${what} must be finite, not ${values.join(', ')}.`);
  }
}

/** The mock's own object behind a WebGPU interface. */
export function unwrap<T>(value: unknown, kind: new (...args: never[]) => T): T {
  if (value instanceof kind) return value;
  throw new TypeError(`Expected a ${kind.name}, not ${String(value)}.`);
}

export function toExtent(size: Extent): Triple {
  const sides =
    Symbol.iterator in size ? [...size] : [size.width, size.height, size.depthOrArrayLayers];
  const [width = NaN, height = 1, depth = 1] = sides;
  if (sides.length > 3) throw new TypeError('A size has at most three numbers.');
  return [unsigned('width', width), unsigned('height', height), unsigned('depth', depth)];
}

export function toOrigin(origin: GPUOrigin3D = []): Triple {
  const [x = 0, y = 0, z = 0] = Symbol.iterator in origin ? origin : [origin.x, origin.y, origin.z];
  return [unsigned('origin x', x), unsigned('origin y', y), unsigned('origin z', z)];
}

export function toColor(color: GPUColorDict | Iterable<number> = [0, 0, 0, 0]): GPUColorDict {
  const channels = Symbol.iterator in color ? [...color] : [color.r, color.g, color.b, color.a];
  if (channels.length !== 4) throw new TypeError('A colour has exactly four numbers.');
  requireFinite('A colour', channels);
  const [r, g, b, a] = channels;
  return { r, g, b, a };
}

/** A view, not a copy. `offset` and `size` count elements of a typed array, and otherwise bytes. */
export function toBytes(data: GPUAllowSharedBufferSource, offset = 0, size?: number): Uint8Array {
  const unit = 'BYTES_PER_ELEMENT' in data ? Number(data.BYTES_PER_ELEMENT) : 1;
  const start = unsigned('The data offset', offset) * unit;
  const length = size === undefined ? data.byteLength - start : unsigned('The size', size) * unit;
  if (length < 0 || start + length > data.byteLength) {
    throw operationError(`Bytes ${start} to ${start + length} are not in ${data.byteLength}.`);
  }
  return ArrayBuffer.isView(data)
    ? new Uint8Array(data.buffer, data.byteOffset + start, length)
    : new Uint8Array(data, start, length);
}
