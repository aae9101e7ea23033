import type { BlockFormat } from '../../imaging/texture-data.js';
import { layoutFormat } from './channel-format.js';
import { blockFormat, unsupportedFormat, type StoredFormat } from './stored-format.js';
import type { ChannelKind } from './unpack-channel.js';

// Each row lists the DXGI numbers that are read alike. A typeless format is read as its unorm
// form, or as floats if it has none.
const BLOCKS: readonly (readonly [BlockFormat, ...number[]])[] = [
  ['bc1-rgba-unorm', 70, 71, 72],
  ['bc2-rgba-unorm', 73, 74, 75],
  ['bc3-rgba-unorm', 76, 77, 78],
  ['bc4-r-unorm', 79, 80],
  ['bc4-r-snorm', 81],
  ['bc5-rg-unorm', 82, 83],
  ['bc5-rg-snorm', 84],
  ['bc6h-rgb-ufloat', 94, 95],
  ['bc6h-rgb-float', 96],
  ['bc7-rgba-unorm', 97, 98, 99],
];

const LAYOUTS: readonly (readonly [string, ChannelKind, ...number[]])[] = [
  ['r32g32b32a32', 'float', 1, 2],
  ['r32g32b32', 'float', 5, 6],
  ['r16g16b16a16', 'unorm', 9, 11],
  ['r16g16b16a16', 'float', 10],
  ['r16g16b16a16', 'snorm', 13],
  ['r32g32', 'float', 15, 16],
  ['r10g10b10a2', 'unorm', 23, 24],
  ['r11g11b10', 'ufloat', 26],
  ['r8g8b8a8', 'unorm', 27, 28, 29],
  ['r8g8b8a8', 'snorm', 31],
  ['r16g16', 'unorm', 33, 35],
  ['r16g16', 'float', 34],
  ['r16g16', 'snorm', 37],
  ['r32', 'float', 39, 40, 41],
  ['r8g8', 'unorm', 48, 49],
  ['r8g8', 'snorm', 51],
  ['r16', 'unorm', 53, 55, 56],
  ['r16', 'float', 54],
  ['r16', 'snorm', 58],
  ['r8', 'unorm', 60, 61],
  ['r8', 'snorm', 63],
  ['a8', 'unorm', 65],
  ['b5g6r5', 'unorm', 85],
  ['b5g5r5a1', 'unorm', 86],
  ['b8g8r8a8', 'unorm', 87, 90, 91],
  ['b8g8r8x8', 'unorm', 88, 92, 93],
  ['b4g4r4a4', 'unorm', 115],
  ['a4b4g4r4', 'unorm', 191],
];

export const SRGB_DXGI_FORMATS = [29, 72, 75, 78, 91, 93, 99];

const SHARED_EXPONENT: StoredFormat = {
  name: 'rgb9e5ufloat',
  format: 'rgba32float',
  bits: 32,
  unpack(rows) {
    const view = new DataView(rows.buffer, rows.byteOffset, rows.length);
    const texels = new Float32Array(rows.length);
    for (let at = 0; at < rows.length; at += 4) {
      const word = view.getUint32(at, true);
      const scale = ((1 << (word >>> 27)) >>> 0) / 2 ** 24;
      for (let channel = 0; channel < 3; channel++) {
        texels[at + channel] = ((word >> (channel * 9)) & 511) * scale;
      }
      texels[at + 3] = 1;
    }
    return texels;
  },
};

export function dxgiFormat(number: number): StoredFormat {
  if (number === 67) return SHARED_EXPONENT;
  const blocks = BLOCKS.find((row) => row.includes(number));
  if (blocks) return blockFormat(blocks[0]);
  const layout = LAYOUTS.find((row) => row.includes(number));
  if (layout) return layoutFormat(layout[0], layout[1]);
  throw unsupportedFormat(`DXGI format ${number}`);
}
