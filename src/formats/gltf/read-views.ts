import { extensionOf } from './extensions.js';
import { decodeMeshopt } from './decode-meshopt.js';
import type { JsonValue } from '../json/json-value.js';
import type { GltfContainer } from './read-container.js';
import { isUnavailable, readUri, type ReadUri } from './uris.js';

export interface BufferView {
  readonly bytes: Uint8Array;
  /** 0 if the elements are packed. */
  readonly stride: number;
}

const meshopt = 'EXT_meshopt_compression';

/** Gives every buffer view, decompressed. A buffer that is only a fallback is never read. */
export function readViews({ root, binary }: GltfContainer, read: ReadUri): Promise<BufferView[]> {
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
      throw buffer.fault(`is cut short, with ${bytes.length} of its ${length} bytes`);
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
    return { bytes: packed ? await decodeMeshopt(packed, bytes) : bytes, stride };
  }

  return Promise.all(root.get('bufferViews').items().map(readView));
}
