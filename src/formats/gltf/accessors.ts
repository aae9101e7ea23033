import type { ModelBudget } from '../model/model-budget.js';
import { componentOf, indexComponents, type Component, type Widths } from './components.js';
import type { JsonValue } from '../json/json-value.js';
import type { BufferView } from './read-views.js';

/** Decompressed elements that stand in for an accessor's buffer view. */
export interface Decoded {
  readonly bytes: Uint8Array;
  readonly count: number;
}

export interface Floats {
  readonly values: Float32Array;
  /** Values in one element. */
  readonly width: number;
  readonly count: number;
}

interface Layout<T> {
  readonly component: Component;
  readonly width: number;
  readonly count: number;
  readonly array: new (length: number) => T;
}

/** Unpacks accessors. Each method takes the JSON value that holds the accessor's index. */
export class Accessors {
  readonly #accessors: readonly JsonValue[];

  constructor(
    root: JsonValue,
    readonly views: readonly BufferView[],
    readonly budget: ModelBudget,
  ) {
    this.#accessors = root.get('accessors').items();
  }

  json(reference: JsonValue): JsonValue {
    return reference.pick(this.#accessors);
  }

  /** How many elements it says that it has. */
  count(reference: JsonValue): number {
    return this.json(reference).get('count').count();
  }

  floats(reference: JsonValue, widths: Widths, decoded?: Decoded): Floats {
    const json = this.json(reference);
    const component = componentOf(json);
    const width = json.get('type').choice(widths);
    const count = decoded?.count ?? json.get('count').count();
    const values = this.#read(json, { component, width, count, array: Float32Array }, decoded);
    if (json.get('normalized').boolean() && component.one > 1) {
      for (let i = 0; i < values.length; i++) values[i] = Math.max(values[i] / component.one, -1);
    }
    return { values, width, count };
  }

  /** For values that place things, where one NaN would spoil the bounds of the whole model. */
  finiteFloats(reference: JsonValue, widths: Widths, decoded?: Decoded): Floats {
    const floats = this.floats(reference, widths, decoded);
    if (floats.values.every(Number.isFinite)) return floats;
    throw this.json(reference).fault('holds a number that is not finite');
  }

  indices(reference: JsonValue): Uint32Array {
    const json = this.json(reference);
    return this.#read(json, {
      component: json.get('componentType').choice(indexComponents),
      width: json.get('type').choice({ SCALAR: 1 }),
      count: json.get('count').count(),
      array: Uint32Array,
    });
  }

  #read<T extends Float32Array | Uint32Array>(
    json: JsonValue,
    layout: Layout<T>,
    decoded?: Decoded,
  ): T {
    const { width, count, array } = layout;
    this.budget.bytes(count * width * 4);
    if (decoded) return unpack(json, { bytes: decoded.bytes, stride: 0 }, 0, layout);
    const stored = json.get('bufferView').exists;
    const values = stored ? this.#unpackView(json, layout) : new array(count * width);

    const sparse = json.get('sparse');
    if (!sparse.exists) return values;
    const changes = sparse.get('count').count();
    this.budget.bytes(changes * (width + 1) * 4);
    const replacements = this.#unpackView(sparse.get('values'), { ...layout, count: changes });
    const places = this.#unpackView(sparse.get('indices'), {
      component: sparse.get('indices').get('componentType').choice(indexComponents),
      width: 1,
      count: changes,
      array: Uint32Array,
    });
    places.forEach((place, i) => {
      if (place >= count) throw sparse.get('indices').fault(`names element ${place} of ${count}`);
      values.set(replacements.subarray(i * width, (i + 1) * width), place * width);
    });
    return values;
  }

  #unpackView<T extends Float32Array | Uint32Array>(json: JsonValue, layout: Layout<T>): T {
    const view = json.get('bufferView').pick(this.views);
    return unpack(json, view, json.get('byteOffset').count(0), layout);
  }
}

function unpack<T extends Float32Array | Uint32Array>(
  json: JsonValue,
  { bytes, stride }: BufferView,
  offset: number,
  { component: { size, read }, width, count, array }: Layout<T>,
): T {
  const elementSize = size * width;
  const step = stride || elementSize;
  if (step < elementSize) {
    throw json.fault(`has elements of ${elementSize} bytes, but a byteStride of ${step}`);
  }
  const end = offset + (count - 1) * step + elementSize;
  if (end > bytes.length) {
    throw json.fault(`ends at byte ${end}, past the ${bytes.length} of its buffer view`);
  }
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const values = new array(count * width);
  for (let element = 0, at = offset; element < count; element++, at += step) {
    for (let i = 0; i < width; i++) values[element * width + i] = read(view, at + i * size);
  }
  return values;
}
