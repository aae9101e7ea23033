import { checkJsonSize } from '../../formats/json/check-json-size.js';
import { decodeText } from '../../text/decode-text.js';
import { assetType } from '../../interfaces/asset-loader.js';

/** A file's bytes, as they are. */
export const BytesAsset = assetType('bytes', ({ bytes }) => bytes);

/** UTF-8 or UTF-16, with or without a byte-order mark. */
export const TextAsset = assetType('text', ({ bytes }) => decodeText(bytes));

/** A JSON file, parsed. */
export const JsonAsset = assetType('JSON', ({ bytes, limits }): unknown => {
  const text = decodeText(bytes);
  checkJsonSize(text, limits);
  return JSON.parse(text);
});
