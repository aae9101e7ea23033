import type { Limits } from '../../errors/file-limits.js';
import { decodeLegacyText } from '../../text/decode-legacy-text.js';
import { invalidGltf } from './invalid-gltf.js';
import type { JsonValue } from '../json/json-value.js';
import { looksLikeJson, readJson } from '../json/read-json.js';

export interface GltfContainer {
  readonly root: JsonValue;
  /** The binary chunk of a GLB. */
  readonly binary?: Uint8Array;
}

const headerSize = 12;
const chunkHeaderSize = 8;
const jsonChunk = 0x4e4f534a;
const binaryChunk = 0x004e4942;

const isGlb = (bytes: Uint8Array): boolean =>
  String.fromCharCode(...bytes.subarray(0, 4)) === 'glTF';

/** Whether the bytes begin as a GLB or a JSON object does, in UTF-8 or UTF-16. */
export function looksLikeGltf(bytes: Uint8Array): boolean {
  return isGlb(bytes) || looksLikeJson(bytes);
}

export function readContainer(bytes: Uint8Array, limits: Limits): GltfContainer {
  const parse = (text: Uint8Array): JsonValue => readJson(decodeLegacyText(text), 'glTF', limits);
  if (!isGlb(bytes)) return { root: parse(bytes) };
  if (bytes.length < headerSize) throw invalidGltf('it ends within the GLB header');
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const version = view.getUint32(4, true);
  const length = view.getUint32(8, true);
  if (version !== 2) throw invalidGltf(`its GLB version is ${version}. Export it as glTF 2.0`);
  if (length > bytes.length) {
    throw invalidGltf(`it is cut short, with ${bytes.length} of its ${length} bytes`);
  }

  const chunks = new Map<number, Uint8Array>();
  for (let at = headerSize; at + chunkHeaderSize <= length;) {
    const start = at + chunkHeaderSize;
    const end = start + view.getUint32(at, true);
    const type = view.getUint32(at + 4, true);
    if (end > length) throw invalidGltf(`the chunk at byte ${at} runs past the end`);
    if (!chunks.has(type)) chunks.set(type, bytes.subarray(start, end));
    at = end;
  }
  const json = chunks.get(jsonChunk);
  if (!json) throw invalidGltf('it has no JSON chunk');
  // Some exporters pad with zeros, where spaces are the rule.
  const text = json.subarray(0, json.findLastIndex((byte) => byte > 0) + 1);
  return { root: parse(text), binary: chunks.get(binaryChunk) };
}
