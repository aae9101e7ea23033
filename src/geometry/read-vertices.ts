import { invalidArgument, MortiseError } from '../errors/mortise-error.js';
import { SURFACE_SIZES } from './attribute-sizes.js';
import type { MeshAttributes } from './mesh-data.js';
import { createFormatReaders, type FormatReader, type VertexFormat } from './vertex-formats.js';

/** Where one attribute lies in an interleaved vertex. */
export interface VertexAttribute {
  /** Bytes from the start of the vertex. */
  readonly offset: number;
  readonly format: VertexFormat;
}

/** How interleaved vertices are laid out, for `readVertices`. */
export interface VertexLayout {
  /** Bytes from one vertex to the next. */
  readonly stride: number;
  /** By their names in the mesh. `position` must be one. */
  readonly attributes: Readonly<Record<string, VertexAttribute>>;
}

const sizes = new Map(Object.entries(SURFACE_SIZES));

interface Column {
  readonly offset: number;
  readonly reader: FormatReader;
  /** Values that the mesh holds for each vertex. */
  readonly size: number;
}

/**
 * Unpacks an interleaved, little-endian vertex buffer to the values that a shader would see, so a
 * `unorm` normal stays in 0 to 1. A known attribute drops the components that it has no use for,
 * and a colour with three gets alpha 1.
 *
 * @example
 * const attributes = readVertices(bytes, {
 *   stride: 16,
 *   attributes: {
 *     position: { offset: 0, format: 'float32x3' },
 *     color: { offset: 12, format: 'unorm8x4' },
 *   },
 * });
 */
export function readVertices(
  vertices: ArrayBufferView | ArrayBuffer,
  { stride, attributes }: VertexLayout,
): MeshAttributes {
  if (!Number.isInteger(stride) || stride < 1) {
    throw invalidArgument("A vertex layout's stride", 'a whole number of bytes above 0', stride);
  }
  const names = Object.keys({ ...attributes });
  if (!names.includes('position')) {
    throw fault(`The vertex layout needs a position, but has: ${names.join(', ') || 'nothing'}`);
  }
  const readers = createFormatReaders();
  const columns = names.map((name) => columnOf(name, attributes[name], stride, readers));
  const view = viewOf(vertices);
  if (view.byteLength % stride) {
    throw fault(`${view.byteLength} bytes are not a whole number of vertices of stride ${stride}`);
  }
  const values = columns.map((column) => readColumn(view, stride, column));
  const byName = Object.fromEntries(names.map((name, index) => [name, values[index]]));
  return { ...byName, position: byName.position };
}

function viewOf(vertices: ArrayBufferView | ArrayBuffer): DataView {
  try {
    return ArrayBuffer.isView(vertices)
      ? new DataView(vertices.buffer, vertices.byteOffset, vertices.byteLength)
      : new DataView(vertices);
  } catch {
    // Unlike `instanceof`, this accepts a buffer of another realm and refuses a detached one.
    throw fault('The vertices must be a typed array, a DataView or an ArrayBuffer, not detached');
  }
}

function columnOf(
  name: string,
  attribute: VertexAttribute,
  stride: number,
  readers: ReadonlyMap<string, FormatReader>,
): Column {
  const { offset, format } = { ...attribute };
  const reader = readers.get(format);
  if (!reader) {
    const known = [...readers.keys()].join(', ');
    throw fault(`The format of ${name}, "${format}", is unknown. Known: ${known}`);
  }
  if (!Number.isInteger(offset) || offset < 0) {
    throw invalidArgument(`The offset of ${name}`, 'a whole number of bytes, 0 or more', offset);
  }
  const end = offset + reader.bytes;
  if (end > stride) {
    throw fault(`The ${format} of ${name} ends at byte ${end}, past the stride of ${stride}`);
  }
  const size = sizes.get(name) ?? reader.components;
  const least = name === 'color' ? 3 : size;
  if (reader.components < least) {
    throw invalidArgument(`The format of ${name}`, `one of ${least} or more components`, format);
  }
  return { offset, reader, size };
}

function readColumn(view: DataView, stride: number, column: Column): Float32Array {
  const { offset, reader, size } = column;
  const values = new Float32Array((view.byteLength / stride) * size);
  for (let at = offset, to = 0; to < values.length; at += stride) {
    for (let component = 0; component < size; component++) {
      // Only a colour's alpha can be missing.
      values[to++] = component < reader.components ? reader.read(view, at, component) : 1;
    }
  }
  return values;
}

function fault(message: string): MortiseError {
  return new MortiseError('invalid-argument', `${message}.`);
}
