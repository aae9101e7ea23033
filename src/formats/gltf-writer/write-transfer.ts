import type { MeshAttributes } from '../../geometry/mesh-data.js';
import type { CompressedTransfer, TexelLayout } from '../../radiance/transfer.js';
import { transferExtension } from '../gltf/extensions.js';
import {
  createChecksummer,
  MOST_NARROW_CLUSTERS,
  MOST_TRANSFER_VALUES,
  TRANSFER_RANGES,
  TRANSFER_VERSION,
} from '../gltf/transfer-format.js';
import type { ModelPart } from '../model/model.js';
import type { GltfBuilder, GltfObject } from './gltf-builder.js';
import { finite } from './legal-values.js';

/** Writes the transfer of parts. Vectors that several share are written once. */
export class TransferWriter {
  readonly #crcOf = createChecksummer();
  readonly #blocks = new Map<ArrayBufferView, GltfObject>();
  #values = 0;

  constructor(
    private readonly gltf: GltfBuilder,
    private readonly warn: (warning: string) => void,
  ) {}

  write(primitive: GltfObject, { transfer, data: { attributes } }: ModelPart, mesh: string): void {
    if (!transfer) return;
    const fault = faultOf(transfer, attributes) ?? this.#spend(transfer);
    if (fault) return this.warn(`The radiance transfer of ${mesh} is left out: ${fault}.`);
    const { order, channels, clusters, components, relativeError, texels } = transfer;
    const clusterOf = texels ? usedRows(transfer.clusterOf, 1, texels) : transfer.clusterOf;
    this.gltf.extend(primitive, transferExtension, {
      version: TRANSFER_VERSION,
      ...{ order, channels, clusters, components, relativeError },
      positionCrc: this.#crcOf(attributes.position),
      vectors: this.#block(transfer.vectors),
      clusterOf: this.#block(
        clusters > MOST_NARROW_CLUSTERS ? clusterOf : new Uint8Array(clusterOf),
      ),
      weights: this.#block(
        texels ? usedRows(transfer.weights, components, texels) : transfer.weights,
      ),
      texels: texels && this.#layout(texels, attributes),
    });
  }

  #spend({ samples, components, vectors }: CompressedTransfer): string | undefined {
    const values =
      this.#values + samples * (1 + components) + (this.#blocks.has(vectors) ? 0 : vectors.length);
    if (values > MOST_TRANSFER_VALUES) return `a file holds at most ${MOST_TRANSFER_VALUES} values`;
    this.#values = values;
    return undefined;
  }

  #layout({ width, height, uvSet, used }: TexelLayout, attributes: MeshAttributes): GltfObject {
    const bits = new Uint8Array(Math.ceil(used.length / 8));
    used.forEach((flag, at) => (bits[at >> 3] |= Number(flag > 0) << (at & 7)));
    const uvs = attributes[`uv${uvSet}`];
    const texCoordCrc = uvs && this.#crcOf(finite(uvs));
    return { width, height, texCoord: uvSet, texCoordCrc, used: this.#block(bits) };
  }

  #block(values: ArrayBufferView): GltfObject | undefined {
    // A buffer view may not be empty.
    if (values.byteLength === 0) return undefined;
    const block = this.#blocks.get(values) ?? {
      bufferView: this.gltf.addView(values),
      crc: this.#crcOf(values),
    };
    this.#blocks.set(values, block);
    return block;
  }
}

function usedRows<T extends Uint16Array | Int16Array>(
  values: T,
  size: number,
  { used }: TexelLayout,
): T {
  const rows = values.slice();
  let end = 0;
  for (let texel = 0; texel < used.length; texel++) {
    if (used[texel]) rows.copyWithin(size * end++, texel * size, (texel + 1) * size);
  }
  return rows.subarray(0, end * size) as T;
}

/** What a reader would refuse. */
function faultOf(transfer: CompressedTransfer, attributes: MeshAttributes): string | undefined {
  const { order, channels, samples, clusters, components, texels } = transfer;
  for (const name of ['order', 'clusters', 'components'] as const) {
    const [least, most] = TRANSFER_RANGES[name];
    if (Number.isInteger(transfer[name]) && transfer[name] >= least && transfer[name] <= most) {
      continue;
    }
    return `its ${name} must be from ${least} to ${most}, not ${transfer[name]}`;
  }
  const places = texels ? texels.width * texels.height : attributes.position.length / 3;
  if (samples !== places) {
    return `it has ${samples} samples for ${places} ${texels ? 'texels' : 'vertices'}`;
  }
  if (texels && !attributes[`uv${texels.uvSet}`]) return `the mesh has no uv${texels.uvSet}`;
  const fits =
    transfer.vectors.length === clusters * (1 + components) * channels * order ** 2 &&
    transfer.clusterOf.length === samples &&
    transfer.weights.length === samples * components &&
    (texels?.used.length ?? samples) === samples;
  if (!fits) return 'the lengths of its arrays do not match its counts';
  if (transfer.clusterOf.some((cluster) => cluster >= clusters)) return 'a cluster is out of range';
  const isFinite =
    Number.isFinite(transfer.relativeError) && transfer.vectors.every(Number.isFinite);
  return isFinite ? undefined : 'it holds a number that is not finite';
}
