import { looksLikeJson } from '../json/read-json.js';
import { decodeLegacyText } from '../../text/decode-legacy-text.js';

const HEAD_SIZE = 16384;
const XML_PROLOGUE = /<\?[^]*?\?>|<!--[^]*?-->|<!DOCTYPE[^>]*>/g;
const ONLY_IN_MAPS =
  /"type"\s*:\s*"(map|tilelayer|imagelayer)"|"(compressionlevel|nextobjectid|infinite)"\s*:/;

/** Whether the bytes are a Tiled map in either syntax, even a damaged one. */
export function looksLikeTiledMap(bytes: Uint8Array): boolean {
  if (!looksLikeJson(bytes)) {
    const head = decodeLegacyText(bytes.subarray(0, HEAD_SIZE));
    return /^\s*<map[\s/>]/.test(head.replace(XML_PROLOGUE, ''));
  }
  const text = decodeLegacyText(bytes);
  try {
    const root = JSON.parse(text) as Record<string, unknown>;
    return root.type === 'map' || ('layers' in root && ('tilesets' in root || 'tilewidth' in root));
  } catch {
    return ONLY_IN_MAPS.test(text);
  }
}
