import { decodeText } from '../../formats/text/decode-text.js';
import type { AssetLoader } from '../../interfaces/asset-loader.js';
import { BytesAsset, JsonAsset, TextAsset } from '../../interfaces/assets.js';

export const basicLoaders: readonly AssetLoader[] = [
  { type: BytesAsset, load: ({ bytes }) => bytes },
  { type: TextAsset, load: ({ bytes }) => decodeText(bytes) },
  { type: JsonAsset, load: ({ bytes }): unknown => JSON.parse(decodeText(bytes)) },
];
