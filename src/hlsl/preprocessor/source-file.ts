import { decodeLegacyText } from '../../text/decode-legacy-text.js';
import type { SourceFile } from '../place.js';

/** A file as it is named and numbered after a `#line`. */
export interface RenumberedFile extends SourceFile {
  readonly lineShift: number;
}

export function lineShiftOf(file: SourceFile | RenumberedFile): number {
  return 'lineShift' in file ? file.lineShift : 0;
}

export function isSource(value: unknown): value is string | Uint8Array {
  return typeof value === 'string' || ArrayBuffer.isView(value);
}

/** Drops a byte-order mark, and ends every line with `\n`. */
export function decodeSource(source: string | Uint8Array): string {
  const text = typeof source === 'string' ? source : decodeLegacyText(source);
  // `\r\r\n` is what comes of converting a file's line ends twice.
  return text.replace(/^\ufeff/, '').replace(/\r\r?\n|\r/g, '\n');
}
