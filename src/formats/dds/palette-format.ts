import type { StoredFormat } from './stored-format.js';

/** @param bits 4 or 8 for an index alone, or 16 for an 8-bit index and then its alpha. */
export function paletteFormat(bits: 4 | 8 | 16): StoredFormat {
  return {
    name: { 4: 'p4', 8: 'p8', 16: 'a8p8' }[bits],
    format: 'rgba8unorm',
    bits,
    paletteBytes: (bits === 4 ? 16 : 256) * 4,
    unpack(rows, width, palette) {
      // The fourth byte of an entry was once for flags, and some writers leave them all at 0.
      const hasAlpha = palette.some((value, at) => at % 4 === 3 && value > 0);
      const rowBytes = Math.ceil((width * bits) / 8);
      const texels = new Uint8Array((rows.length / rowBytes) * width * 4);
      for (let row = 0, to = 0; row < rows.length; row += rowBytes) {
        for (let x = 0; x < width; x++, to += 4) {
          const from = row + ((x * (bits >> 2)) >> 1);
          const entry = (bits === 4 ? (rows[from] >> (x & 1 ? 0 : 4)) & 15 : rows[from]) * 4;
          for (let channel = 0; channel < 3; channel++) {
            texels[to + channel] = palette[entry + channel];
          }
          if (bits === 16) texels[to + 3] = rows[from + 1];
          else texels[to + 3] = hasAlpha ? palette[entry + 3] : 255;
        }
      }
      return texels;
    },
  };
}
