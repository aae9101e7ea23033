import { decodeText } from './decode-text.js';

/**
 * Reads UTF-8 or UTF-16, or else Windows-1252. It is for formats whose syntax is ASCII, where a
 * wrong guess at the code page spoils only the spelling of names. It never throws.
 */
export function decodeLegacyText(bytes: Uint8Array): string {
  try {
    return decodeText(bytes);
  } catch {
    return new TextDecoder(damagedEncoding(bytes)).decode(bytes);
  }
}

/** Text that is marked as Unicode stays so, even when it is cut within a character. */
function damagedEncoding([first, second, third]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  return first === 0xef && second === 0xbb && third === 0xbf ? 'utf-8' : 'windows-1252';
}
