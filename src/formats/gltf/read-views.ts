import type { ModelBudget } from '../model/model-budget.js';
import { extensionOf } from './extensions.js';
import type { JsonValue } from '../json/json-value.js';
import type { GltfContainer } from './read-container.js';
import { isDataUri, isUnavailable, readUri, type ReadUri } from './uris.js';

export interface BufferView {
  readonly bytes: Uint8Array;
  /** 0 if the elements are packed. */
  readonly stride: number;
}

const meshopt = 'EXT_meshopt_compression';

/** Gives every buffer view, decompressed. A buffer that is only a fallback is never read. */
export function readViews(
  { root, binary }: GltfContainer,
  read: ReadUri,
  budget: ModelBudget,
): Promise<BufferView[]> {
  const buffers = root.get('buffers').items();
  const loads = new Map<JsonValue, Promise<Uint8Array>>();

  async function load(buffer: JsonValue): Promise<Uint8Array> {
    const uri = buffer.get('uri');
    const length = buffer.get('byteLength').count();
    const embedded = !uri.exists && buffer === buffers[0] ? binary : undefined;
    const bytes =
      embedded ??
      (await readUri(uri, read).catch((cause: unknown) => {
        if (!isUnavailable(cause)) throw cause;
        throw uri.fault(`cannot be read: ${cause.message.replace(/\.$/, '')}`, { cause });
      }));
    if (bytes.length < length) {
      const name = embedded || isDataUri(uri.string()) ? '' : ` in "${uri.string()}"`;
      throw buffer.fault(`is cut short, with ${bytes.length} of its ${length} bytes${name}`);
    }
    return bytes;
  }

  async function readRange(range: JsonValue): Promise<Uint8Array> {
    const buffer = range.get('buffer').pick(buffers);
    const start = range.get('byteOffset').count(0);
    const end = start + range.get('byteLength').count();
    const loading = loads.get(buffer) ?? load(buffer);
    loads.set(buffer, loading);
    const bytes = await loading;
    if (end > bytes.length) {
      throw range.fault(`ends at byte ${end}, past the ${bytes.length} of ${buffer.path}`);
    }
    return bytes.subarray(start, end);
  }

  async function readView(view: JsonValue): Promise<BufferView> {
    const stride = view.get('byteStride').count(0);
    const packed = extensionOf(view, meshopt).optional;
    const bytes = await readRange(packed ?? view);
    if (!packed) return { bytes, stride };
    const { decodeMeshopt } = await import('./decode-meshopt.js');
    return { bytes: await decodeMeshopt(packed, bytes), stride };
  }

  const views = root.get('bufferViews').items();
  for (const view of views) {
    const packed = extensionOf(view, meshopt);
    budget.bytes(packed.get('count').count(0) * packed.get('byteStride').count(0));
  }
  return Promise.all(views.map(readView));
}
