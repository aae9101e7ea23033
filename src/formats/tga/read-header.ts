import { invalidFile } from '../invalid-file.js';
import { viewOf } from '../view-of.js';
import { hasTgaFooter, hasTgaHeader } from './looks-like-tga.js';

/** `'likely'` is for a spare byte that the file says nothing about. */
export type Alpha = 'none' | 'likely' | 'straight' | 'premultiplied';

export interface Header {
  readonly width: number;
  readonly height: number;
  readonly kind: 'indexed' | 'color' | 'grey';
  readonly pixelBytes: number;
  /** Of a palette's entry, or else of a pixel. */
  readonly colorBytes: number;
  readonly alpha: Alpha;
  readonly runLength: boolean;
  readonly topDown: boolean;
  readonly rightToLeft: boolean;
  readonly firstIndex: number;
  readonly palette: Uint8Array;
  readonly pixels: Uint8Array;
}

const HEADER_BYTES = 18;
const FOOTER_BYTES = 26;
export const EXTENSION_BYTES = 495;
const KINDS = ['indexed', 'color', 'grey'] as const;

export function readHeader(bytes: Uint8Array): Header {
  if (!hasTgaHeader(bytes)) {
    throw invalidFile('TGA', 'its header is cut short, or has an unknown type, depth or layout');
  }
  const view = viewOf(bytes);
  const [idBytes, hasPalette, type, , , , , entryDepth] = bytes;
  const [depth, descriptor] = bytes.subarray(16, 18);
  const kind = KINDS[(type & 3) - 1];
  const colorDepth = kind === 'indexed' ? entryDepth : depth;
  const paletteAt = HEADER_BYTES + idBytes;
  const pixelsAt = paletteAt + hasPalette * view.getUint16(5, true) * Math.ceil(entryDepth / 8);
  const { end, alphaType } = readFooter(bytes);
  const spareBits = colorDepth === 16 ? (kind === 'grey' ? 8 : 1) : colorDepth === 32 ? 8 : 0;
  return {
    width: view.getUint16(12, true),
    height: view.getUint16(14, true),
    kind,
    pixelBytes: Math.ceil(depth / 8),
    colorBytes: Math.ceil(colorDepth / 8),
    alpha: alphaOf(spareBits, descriptor & 15, alphaType),
    runLength: type > 8,
    topDown: (descriptor & 0x20) !== 0,
    rightToLeft: (descriptor & 0x10) !== 0,
    firstIndex: view.getUint16(3, true),
    palette: bytes.subarray(paletteAt, pixelsAt),
    pixels: bytes.subarray(pixelsAt, end),
  };
}

/** Where the pixels must end, and what the extension area says of alpha, if there is one. */
function readFooter(bytes: Uint8Array): { end: number; alphaType?: number } {
  const footerAt = bytes.length - FOOTER_BYTES;
  if (footerAt < HEADER_BYTES || !hasTgaFooter(bytes)) return { end: bytes.length };
  const extensionAt = viewOf(bytes).getUint32(footerAt, true);
  if (extensionAt < HEADER_BYTES || extensionAt + EXTENSION_BYTES > footerAt) {
    return { end: footerAt };
  }
  return { end: extensionAt, alphaType: bytes[extensionAt + EXTENSION_BYTES - 1] };
}

function alphaOf(spareBits: number, statedBits: number, alphaType?: number): Alpha {
  // Types 1 and 2 mark the spare bits as junk.
  if (spareBits === 0 || alphaType === 1 || alphaType === 2) return 'none';
  if (alphaType === 4) return 'premultiplied';
  if (alphaType === 3) return 'straight';
  // Writers often state one bit of alpha and leave it clear, or fill a byte and state none.
  if (statedBits === spareBits) return spareBits === 1 ? 'likely' : 'straight';
  return spareBits === 8 && alphaType === undefined ? 'likely' : 'none';
}
