import { DEFAULT_LIMITS, type Limits } from '../../errors/file-limits.js';
import { messageOf } from '../../errors/mortise-error.js';
import { invalidFile } from '../invalid-file.js';
import { decodeLegacyText } from '../../text/decode-legacy-text.js';
import { checkJsonSize } from './check-json-size.js';
import { JsonValue } from './json-value.js';

const BLANKS_AND_MARKS = [0, 9, 10, 13, 32, 0xef, 0xbb, 0xbf, 0xfe, 0xff];

/** Whether the bytes begin as a JSON object does, in UTF-8 or UTF-16. */
export function looksLikeJson(bytes: Uint8Array): boolean {
  return bytes.find((byte) => !BLANKS_AND_MARKS.includes(byte)) === 0x7b;
}

/** @param format What errors call the file, such as `'glTF'`. */
export function readJson(
  source: Uint8Array | string,
  format: string,
  limits: Limits = DEFAULT_LIMITS,
): JsonValue {
  const text = typeof source === 'string' ? source : decodeLegacyText(source);
  checkJsonSize(text, limits);
  try {
    return new JsonValue(JSON.parse(text), format);
  } catch (cause) {
    const reason = messageOf(cause).replace(/\s+/g, ' ');
    throw invalidFile(format, `its JSON is damaged or cut short (${reason})`, { cause });
  }
}
