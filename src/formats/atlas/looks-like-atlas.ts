import { looksLikeJson } from '../json/read-json.js';
import { decodeLegacyText } from '../../text/decode-legacy-text.js';
import { keyPaths } from './key-paths.js';

/** Whether the bytes are TexturePacker or Aseprite JSON, even if damaged or cut short. */
export function looksLikeAtlas(bytes: Uint8Array): boolean {
  if (!looksLikeJson(bytes)) return false;
  const top = new Set<string>();
  for (const path of keyPaths(decodeLegacyText(bytes))) {
    top.add(path[0]);
    // Every glTF file has this, and may be large.
    if (path[0] === '"asset"') return false;
    if (path[0] === '"frames"' && path[2] === '"frame"') return true;
    if (path[0] === '"textures"' && path[2] === '"frames"') return true;
  }
  return top.has('"frames"') && top.has('"meta"');
}
