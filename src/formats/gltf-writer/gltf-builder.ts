import { concatBytes } from '../concat-bytes.js';

/** An object of a glTF file. Members that are undefined are not written. */
export type GltfObject = Record<string, unknown>;
export type AccessorValues = Float32Array | Uint16Array | Uint32Array;

export interface AccessorOptions {
  /** What a GPU would bind it as. */
  readonly use?: 'vertices' | 'indices';
  /** Whether to write `min` and `max`, which positions and key times need. */
  readonly bounded?: boolean;
}

const TYPES: Record<number, string> = { 1: 'SCALAR', 2: 'VEC2', 3: 'VEC3', 4: 'VEC4', 16: 'MAT4' };
const TARGETS = { vertices: 34962, indices: 34963 };
const [MAGIC, JSON_CHUNK, BINARY_CHUNK] = [0x46546c67, 0x4e4f534a, 0x004e4942];

/** A .glb file in the making: its JSON, and its one buffer. */
export class GltfBuilder {
  readonly json: GltfObject = { asset: { version: '2.0', generator: 'Mortise' } };
  readonly #chunks: Uint8Array[] = [];
  #byteLength = 0;
  readonly #shared = new Map<string, number>();

  /** Appends to a top-level list, such as `meshes`, and gives the index. */
  add(list: string, item: unknown): number {
    return ((this.json[list] ??= []) as unknown[]).push(item) - 1;
  }

  /** The same, unless this has added an equal item before. */
  share(list: string, item: unknown): number {
    const key = `${list} ${JSON.stringify(item)}`;
    const index = this.#shared.get(key) ?? this.add(list, item);
    this.#shared.set(key, index);
    return index;
  }

  addView({ buffer, byteOffset, byteLength }: ArrayBufferView, target?: number): number {
    const view = { buffer: 0, byteOffset: this.#byteLength, byteLength, target };
    const padding = new Uint8Array(-byteLength & 3);
    this.#chunks.push(new Uint8Array(buffer, byteOffset, byteLength), padding);
    this.#byteLength += byteLength + padding.length;
    return this.add('bufferViews', view);
  }

  /** @param size The values in each element: 1 to 4, or 16. */
  addAccessor(values: AccessorValues, size: number, options: AccessorOptions = {}): number {
    const integerType = values instanceof Uint16Array ? 5123 : 5125;
    return this.add('accessors', {
      bufferView: this.addView(values, options.use && TARGETS[options.use]),
      componentType: values instanceof Float32Array ? 5126 : integerType,
      count: values.length / size,
      type: TYPES[size],
      ...(options.bounded && rangeOf(values, size)),
    });
  }

  /** Puts an extension on an object of the file, and declares it. */
  extend(owner: GltfObject, name: string, value: GltfObject, { required = false } = {}): void {
    owner.extensions = { ...(owner.extensions as GltfObject | undefined), [name]: value };
    this.share('extensionsUsed', name);
    if (required) this.share('extensionsRequired', name);
  }

  toGlb(): Uint8Array {
    const byteLength = this.#byteLength;
    const buffers = byteLength ? [{ byteLength }] : undefined;
    const text = new TextEncoder().encode(JSON.stringify({ ...this.json, buffers }));
    const spaces = new Uint8Array(-text.length & 3).fill(0x20);
    const textLength = text.length + spaces.length;
    const total = 20 + textLength + (byteLength && 8 + byteLength);
    const binary = byteLength ? [words(byteLength, BINARY_CHUNK), ...this.#chunks] : [];
    return concatBytes([words(MAGIC, 2, total, textLength, JSON_CHUNK), text, spaces, ...binary]);
  }
}

function words(...values: number[]): Uint8Array {
  return new Uint8Array(Uint32Array.from(values).buffer);
}

function rangeOf(values: AccessorValues, size: number): GltfObject {
  const min = new Array<number>(size).fill(Infinity);
  const max = new Array<number>(size).fill(-Infinity);
  values.forEach((value, at) => {
    min[at % size] = Math.min(min[at % size], value);
    max[at % size] = Math.max(max[at % size], value);
  });
  return { min, max };
}
