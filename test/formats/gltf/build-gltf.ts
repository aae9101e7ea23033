import { MortiseError } from '../../../src/errors/mortise-error.js';
import { readGltf } from '../../../src/formats/gltf/read-gltf.js';

type Numbers = Int8Array | Uint8Array | Int16Array | Uint16Array | Uint32Array | Float32Array;

const componentTypes = {
  Int8Array: 5120,
  Uint8Array: 5121,
  Int16Array: 5122,
  Uint16Array: 5123,
  Uint32Array: 5125,
  Float32Array: 5126,
};

export const TRIANGLE = [0, 0, 0, 1, 0, 0, 0, 2, 0];

export const bytesOf = (data: Numbers) =>
  new Uint8Array(data.buffer, data.byteOffset, data.byteLength);

/** Builds a glTF file whose one node places `primitive`, at first an unindexed triangle. */
export class GltfBuilder {
  readonly primitive = { attributes: {} };
  readonly json = {
    asset: { version: '2.0' },
    scenes: [{ nodes: [0] }],
    nodes: [{ mesh: 0 }] as object[],
    meshes: [{ primitives: [this.primitive] }],
    accessors: [],
    bufferViews: [],
  };
  binary = Buffer.alloc(0);

  constructor(positions = TRIANGLE) {
    this.attribute('POSITION', new Float32Array(positions), 'VEC3');
  }

  view(data: Numbers, extra = {}): number {
    const range = { buffer: 0, byteOffset: this.binary.length, byteLength: data.byteLength };
    this.binary = Buffer.concat([this.binary, bytesOf(data), Buffer.alloc(-data.byteLength & 3)]);
    return this.json.bufferViews.push({ ...range, ...extra }) - 1;
  }

  accessor(data: Numbers, type: string, extra = {}): number {
    const count = data.length / (type === 'MAT4' ? 16 : Number(type.at(-1)) || 1);
    const componentType = componentTypes[data.constructor.name];
    const accessor = { bufferView: this.view(data), componentType, count, type, ...extra };
    return this.json.accessors.push(accessor) - 1;
  }

  attribute(name: string, data: Numbers, type: string, extra = {}): this {
    this.primitive.attributes[name] = this.accessor(data, type, extra);
    return this;
  }

  indices(data: Numbers): this {
    return this.set('meshes.0.primitives.0.indices', this.accessor(data, 'SCALAR'));
  }

  /** Binds the triangle's vertices, four values each, to a set of joints. */
  influences(joints: number[], weights: Numbers, set = 0): this {
    const normalized = !(weights instanceof Float32Array);
    this.attribute(`JOINTS_${set}`, Uint8Array.from(joints), 'VEC4');
    return this.attribute(`WEIGHTS_${set}`, weights, 'VEC4', { normalized });
  }

  /** Adds a morph target, from its offsets by semantic. */
  target(offsets: Record<string, number[]>): this {
    const entries = Object.entries(offsets).map(([semantic, values]) => [
      semantic,
      this.accessor(Float32Array.from(values), 'VEC3'),
    ]);
    (this.primitive['targets'] ??= []).push(Object.fromEntries(entries));
    return this;
  }

  /** Adds a channel, with a sampler of its own, to a clip that is made if it is new. */
  track(
    node: number,
    path: string,
    times: number[],
    values: number[] | Numbers,
    options = {},
  ): this {
    const { clip = '', interpolation } = options as Record<string, string>;
    const clips = (this.json['animations'] ??= []);
    if (!clips.some(({ name }) => name === clip)) {
      clips.push({ name: clip, samplers: [], channels: [] });
    }
    const { samplers, channels } = clips.find(({ name }) => name === clip);
    const type = { rotation: 'VEC4', weights: 'SCALAR' }[path] ?? 'VEC3';
    const input = this.accessor(Float32Array.from(times), 'SCALAR');
    const output = Array.isArray(values)
      ? this.accessor(Float32Array.from(values), type)
      : this.accessor(values, type, { normalized: true });
    const sampler = samplers.push({ input, output, interpolation }) - 1;
    channels.push({ sampler, target: { node, path } });
    return this;
  }

  /** Sets a value by its dotted path, making objects on the way. */
  set(path: string, value: unknown): this {
    const keys = path.split('.');
    const last = keys.pop();
    keys.reduce((parent, key) => (parent[key] ??= {}), this.json)[last] = value;
    return this;
  }

  text(uri = `data:application/octet-stream;base64,${this.binary.toString('base64')}`): string {
    return JSON.stringify({ buffers: [{ uri, byteLength: this.binary.length }], ...this.json });
  }

  glb(): Buffer {
    const text = JSON.stringify({ buffers: [{ byteLength: this.binary.length }], ...this.json });
    const json = Buffer.from(text + ' '.repeat(-Buffer.byteLength(text) & 3));
    const words = (...values: number[]) => bytesOf(new Uint32Array(values));
    return Buffer.concat([
      words(0x46546c67, 2, 28 + json.length + this.binary.length, json.length, 0x4e4f534a),
      json,
      words(this.binary.length, 0x004e4942),
      this.binary,
    ]);
  }

  read(files?: Record<string, Uint8Array>) {
    return read(this.text(), files);
  }

  async readData() {
    return (await this.read()).meshes[0].parts[0].data;
  }
}

export function read(file: string | Uint8Array, files: Record<string, Uint8Array> = {}) {
  return readGltf(typeof file === 'string' ? Buffer.from(file) : file, async (uri) => {
    if (Object.hasOwn(files, uri)) return files[uri];
    throw new MortiseError('file-missing', `"${uri}" was not found.`);
  });
}
