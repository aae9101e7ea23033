import { MortiseError } from '../../errors/mortise-error.js';
import { invalidFile } from '../invalid-file.js';
import { viewOf } from '../view-of.js';
import { looksLikeBmp } from './looks-like-bmp.js';

export interface Header {
  readonly width: number;
  readonly height: number;
  readonly topDown: boolean;
  /** Bits in one pixel. */
  readonly depth: number;
  readonly runLength: boolean;
  /** Red, green, blue and alpha, if the file gives them. Alpha's may be 0. */
  readonly masks?: readonly number[];
  /** Blue, green and red start each entry. */
  readonly palette: Uint8Array;
  readonly entryBytes: number;
  readonly pixels: Uint8Array;
}

const INFO_AT = 14;
const MASKS_AT = 54;
const CORE_LENGTH = 12;
const WINDOWS_LENGTHS = [40, 52, 56, 108, 124];

// The depths that go with each compression.
const DEPTHS: Partial<Record<number, number[]>> = {
  0: [1, 2, 4, 8, 16, 24, 32, 64],
  1: [8],
  2: [4],
  3: [16, 32],
  4: [24],
  6: [16, 32],
};

export function readHeader(bytes: Uint8Array): Header {
  if (!looksLikeBmp(bytes)) throw invalidFile('BMP', 'it does not start with a BMP header');
  const view = viewOf(bytes);
  const length = bytes[INFO_AT];
  const isCore = length === CORE_LENGTH;
  if (!isCore && length < 16) throw invalidFile('BMP', `no header is ${length} bytes long`);
  if (bytes.length < INFO_AT + length) throw invalidFile('BMP', 'it is cut short in its header');
  // OS/2 may leave off the later fields.
  const field = (at: number): number => (at + 4 <= INFO_AT + length ? view.getUint32(at, true) : 0);
  const width = isCore ? view.getUint16(18, true) : view.getInt32(18, true);
  const height = isCore ? view.getUint16(20, true) : view.getInt32(22, true);
  const depth = view.getUint16(isCore ? 24 : 28, true);
  const compression = field(30);
  if (width <= 0 || height === 0) throw invalidFile('BMP', `its size is ${width}×${height}`);
  checkCompression(compression, depth);

  const hasMasks = compression === 3 || compression === 6;
  const masksInHeader = WINDOWS_LENGTHS.includes(length) ? Math.min((length - 40) / 4, 4) : 0;
  const maskCount = hasMasks ? Math.max(compression === 6 ? 4 : 3, masksInHeader) : 0;
  const paletteAt = Math.max(INFO_AT + length, hasMasks ? MASKS_AT + maskCount * 4 : 0);
  const pixelsAt = view.getUint32(10, true);
  if (pixelsAt < paletteAt) throw invalidFile('BMP', 'its pixels start inside its header');
  if (pixelsAt > bytes.length) throw invalidFile('BMP', 'it is cut short before its pixels');

  const mask = (i: number): number => (i < maskCount ? view.getUint32(MASKS_AT + i * 4, true) : 0);
  // Without bit fields, a newer header can still say that the fourth byte is alpha.
  const plainAlpha = depth === 32 && masksInHeader === 4 && field(66) === 0xff000000;
  const plainMasks = plainAlpha ? [0xff0000, 0xff00, 0xff, 0xff000000] : undefined;
  const entryBytes = isCore ? 3 : 4;
  const paletteEnd = Math.min(paletteAt + (field(46) || 256) * entryBytes, pixelsAt);
  return {
    width,
    height: Math.abs(height),
    topDown: height < 0,
    depth,
    runLength: compression !== 0 && !hasMasks,
    masks: hasMasks ? [0, 1, 2, 3].map(mask) : plainMasks,
    palette: bytes.subarray(paletteAt, paletteEnd),
    entryBytes,
    pixels: bytes.subarray(pixelsAt),
  };
}

function checkCompression(compression: number, depth: number): void {
  if (DEPTHS[compression]?.includes(depth)) return;
  const inner = compression === 3 && depth === 1 ? 'fax' : { 4: 'JPEG', 5: 'PNG' }[compression];
  if (!inner) throw invalidFile('BMP', `there is no compression ${compression} with ${depth} bits`);
  const problem = `This BMP file holds ${inner} data, which is not supported. Save it as a PNG.`;
  throw new MortiseError('format-unsupported', problem);
}
