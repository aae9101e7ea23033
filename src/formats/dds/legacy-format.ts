import { layoutFormat } from './channel-format.js';
import { dxgiFormat } from './dxgi-format.js';
import { FormatFlags, fourCc, type Header } from './header-layout.js';
import { maskFormat } from './mask-format.js';
import { paletteFormat } from './palette-format.js';
import { unsupportedFormat, type StoredFormat } from './stored-format.js';

const { FOUR_CC, HAS_ALPHA, PALETTE_4, PALETTE_8, YUV } = FormatFlags;

/** The DXGI number for a code of four characters. */
// prettier-ignore
const NAMED = new Map(Object.entries({
  DXT1: 71, DXT2: 74, DXT3: 74, DXT4: 77, DXT5: 77,
  ATI1: 80, BC4U: 80, BC4S: 81, ATI2: 83, A2XY: 83, BC5U: 83, BC5S: 84,
  BC6H: 95, BC7L: 98, 'BC7\0': 98,
}).map(([code, number]) => [fourCc(code), number]));

/** The DXGI number, or else the unorm layout, for a D3DFORMAT number in the same field. */
// prettier-ignore
const NUMBERED: Partial<Record<number, number | string>> = {
  20: 'b8g8r8', 21: 87, 22: 88, 23: 85, 24: 'b5g5r5x1', 25: 86, 26: 115, 28: 65,
  31: 24, 32: 28, 33: 'r8g8b8x8', 34: 35, 35: 'b10g10r10a2', 36: 11,
  50: 'l8', 51: 'l8a8', 60: 51, 63: 31, 64: 37, 81: 'l16',
  110: 13, 111: 54, 112: 34, 113: 10, 114: 41, 115: 16, 116: 2,
};

/** The format of a file without the DX10 extension. */
export function legacyFormat(header: Header): StoredFormat {
  const { formatFlags: flags, fourCc: code } = header;
  // Some writers set no flags, and some set this one beside masks, with no code.
  if (code !== 0 && (flags & FOUR_CC || flags === 0)) return codeFormat(code);
  // The bit count of a palettised file may be that of its colours.
  if (flags & PALETTE_8) return paletteFormat(flags & HAS_ALPHA && header.bitCount === 16 ? 16 : 8);
  if (flags & PALETTE_4) return paletteFormat(4);
  if (flags & YUV) throw unsupportedFormat('YUV');
  return maskFormat(header);
}

function codeFormat(code: number): StoredFormat {
  const known = NAMED.get(code) ?? NUMBERED[code];
  if (typeof known === 'number') return dxgiFormat(known);
  if (known) return layoutFormat(known, 'unorm');
  const text = String.fromCharCode(...[0, 8, 16, 24].map((shift) => (code >>> shift) & 255));
  throw unsupportedFormat(/^[ -~]+$/.test(text) ? `FourCC "${text}"` : `D3DFORMAT ${code}`);
}
