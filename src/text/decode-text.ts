import { MortiseError } from '../errors/mortise-error.js';

/** Reads UTF-8 or UTF-16. A byte-order mark is dropped; line ends are left as they are. */
export function decodeText(bytes: Uint8Array): string {
  const encoding = detectEncoding(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (cause) {
    // A legacy code page cannot be told from its fellows, and a guess would corrupt the text.
    const lenient = new TextDecoder(encoding).decode(bytes);
    const line = lenient.slice(0, lenient.indexOf('\ufffd')).split(/\r\n?|\n/).length;
    const message = `line ${line} is not valid ${encoding.toUpperCase()}. Save the file as UTF-8.`;
    throw new MortiseError('file-invalid', message, { cause });
  }
}

/** By the mark, or else by the zero byte that UTF-16 puts beside an ASCII first character. */
function detectEncoding([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'utf-16be';
  return 'utf-8';
}
