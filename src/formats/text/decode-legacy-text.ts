import { decodeText } from './decode-text.js';

/**
 * Reads UTF-8 or UTF-16, or else Windows-1252. It is for formats whose syntax is ASCII, where a
 * wrong guess at the code page spoils only the spelling of names.
 */
export function decodeLegacyText(bytes: Uint8Array): string {
  try {
    return decodeText(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}
