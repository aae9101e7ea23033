import { codeOf, messageOf } from '../../errors/mortise-error.js';
import type { MeshAttributes } from '../../geometry/mesh-data.js';
import type { CompressedTransfer, TexelLayout } from '../../radiance/transfer.js';
import type { JsonValue } from '../json/json-value.js';
import type { ModelBudget } from '../model/model-budget.js';
import type { BufferView } from './read-views.js';
import {
  createChecksummer,
  MOST_NARROW_CLUSTERS,
  MOST_TRANSFER_VALUES,
  TRANSFER_RANGES,
  TRANSFER_VERSION,
} from './transfer-format.js';

/** Reads the transfer of one file's primitives. A fault costs only that primitive its transfer. */
export class TransferReader {
  readonly #crcOf = createChecksummer();
  readonly #vectors = new Map<Uint8Array, Float32Array>();
  #valuesLeft = MOST_TRANSFER_VALUES;

  constructor(
    private readonly views: readonly BufferView[],
    private readonly budget: ModelBudget,
    private readonly warnings: string[],
  ) {}

  /** @param json The extension's object, if the primitive has one. */
  read(json: JsonValue, attributes: MeshAttributes): CompressedTransfer | undefined {
    if (!json.exists) return undefined;
    try {
      const version = json.get('version').count();
      if (version <= TRANSFER_VERSION) return this.#read(json, attributes);
      this.warnings.push(
        `Radiance transfer of version ${version} is ignored, as this Mortise reads version ${TRANSFER_VERSION}. Update Mortise to see it relit.`,
      );
    } catch (error) {
      if (codeOf(error) !== 'file-invalid') throw error;
      const fault = messageOf(error).replace(/^.*?: /, '');
      this.warnings.push(`Radiance transfer is ignored: ${fault} Bake the model again.`);
    }
    return undefined;
  }

  #read(json: JsonValue, attributes: MeshAttributes): CompressedTransfer {
    whole(json.get('version'), [1, TRANSFER_VERSION]);
    const order = whole(json.get('order'), TRANSFER_RANGES.order);
    const channels = json.get('channels').choice({ 1: 1, 3: 3 } as const);
    const clusters = whole(json.get('clusters'), TRANSFER_RANGES.clusters);
    const components = whole(json.get('components'), TRANSFER_RANGES.components);
    const relativeError = json.get('relativeError').number();
    if (relativeError < 0) throw json.get('relativeError').fault('is negative');
    this.#checkUnchanged(json.get('positionCrc'), attributes.position);

    const floats = clusters * (1 + components) * channels * order ** 2;
    const vectors = this.#readVectors(json.get('vectors'), floats);
    const layout = json.get('texels').optional;
    const texels = layout && this.#readTexels(layout, attributes, components);
    const samples = texels?.used.length ?? attributes.position.length / 3;
    if (!texels) this.#spend(json, samples * (1 + components));
    const stored = texels?.used.reduce((sum, one) => sum + one, 0) ?? samples;

    const wide = clusters > MOST_NARROW_CLUSTERS;
    const idBytes = this.#block(json.get('clusterOf'), wide ? stored * 2 : stored);
    const ids = wide ? new Uint16Array(copyOf(idBytes)) : idBytes;
    const stray = ids.find((cluster) => cluster >= clusters);
    if (stray) throw json.get('clusterOf').fault(`names cluster ${stray}, of ${clusters} in all`);
    const packed = new Int16Array(
      copyOf(this.#block(json.get('weights'), stored * components * 2)),
    );

    const clusterOf = new Uint16Array(samples);
    const weights = texels ? new Int16Array(samples * components) : packed;
    for (let sample = 0, from = 0; sample < samples; sample++) {
      if (texels) {
        if (!texels.used[sample]) continue;
        weights.set(
          packed.subarray(from * components, (from + 1) * components),
          sample * components,
        );
      }
      clusterOf[sample] = ids[from++];
    }
    const shape = { order, channels, samples, clusters, components, ...(texels && { texels }) };
    return { ...shape, vectors, clusterOf, weights, relativeError };
  }

  /** Primitives that share them in the file share them in memory. */
  #readVectors(json: JsonValue, count: number): Float32Array {
    const bytes = this.#block(json, count * 4);
    const known = this.#vectors.get(bytes);
    if (known) return known;
    this.#spend(json, count, 4);
    const vectors = new Float32Array(copyOf(bytes));
    if (!vectors.every(Number.isFinite)) throw json.fault('holds a number that is not finite');
    this.#vectors.set(bytes, vectors);
    return vectors;
  }

  #readTexels(json: JsonValue, attributes: MeshAttributes, components: number): TexelLayout {
    const width = whole(json.get('width'), TRANSFER_RANGES.side);
    const height = whole(json.get('height'), TRANSFER_RANGES.side);
    const uvSet = json.get('texCoord').choice({ 0: 0, 1: 1 } as const);
    const uvs = attributes[`uv${uvSet}`];
    if (!uvs) throw json.get('texCoord').fault(`is ${uvSet}, but there is no TEXCOORD_${uvSet}`);
    this.#checkUnchanged(json.get('texCoordCrc'), uvs);
    const bits = this.#block(json.get('used'), Math.ceil((width * height) / 8));
    this.#spend(json, width * height * (1 + components));
    const used = new Uint8Array(width * height).map((_, at) => (bits[at >> 3] >> (at & 7)) & 1);
    return { width, height, uvSet, used };
  }

  #block(json: JsonValue, length: number): Uint8Array {
    if (length === 0 && !json.exists) return new Uint8Array();
    const { bytes } = json.get('bufferView').pick(this.views);
    if (bytes.length !== length) throw json.fault(`has ${bytes.length} bytes, not ${length}`);
    if (this.#crcOf(bytes) !== json.get('crc').count()) throw json.fault('fails its checksum');
    return bytes;
  }

  #checkUnchanged(crc: JsonValue, values: Float32Array): void {
    if (this.#crcOf(values) === crc.count()) return;
    throw crc.fault('shows that the vertices were changed or reordered after the bake');
  }

  #spend(json: JsonValue, values: number, bytesEach = 2): void {
    if (values > this.#valuesLeft) {
      throw json.fault(`takes the model's transfer past ${MOST_TRANSFER_VALUES} values`);
    }
    this.budget.bytes(values * bytesEach);
    this.#valuesLeft -= values;
  }
}

function whole(json: JsonValue, [least, most]: readonly [number, number]): number {
  const value = json.count();
  if (value >= least && value <= most) return value;
  throw json.fault(`must be from ${least} to ${most}, not ${value}`);
}

/** Aligned, and apart from the file. A Node buffer's `slice` would not copy. */
function copyOf(bytes: Uint8Array): ArrayBuffer {
  return new Uint8Array(bytes).buffer;
}
