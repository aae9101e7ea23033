import { dxgiFormat, SRGB_DXGI_FORMATS } from './dxgi-format.js';
import { AlphaMode, FormatFlags, fourCc, type Header } from './header-layout.js';
import { legacyFormat } from './legacy-format.js';
import { isDx10 } from './read-header.js';
import type { StoredFormat } from './stored-format.js';

export interface FileFormat {
  readonly stored: StoredFormat;
  readonly srgb: boolean;
  readonly premultiplied: boolean;
  /** Whether alpha is to be taken as 1, whatever is stored there. */
  readonly opaque: boolean;
}

export function readFormat(header: Header): FileFormat {
  if (isDx10(header)) {
    const alphaMode = header.alphaMode & AlphaMode.MASK;
    return {
      stored: dxgiFormat(header.dxgiFormat),
      srgb: SRGB_DXGI_FORMATS.includes(header.dxgiFormat),
      premultiplied: alphaMode === AlphaMode.PREMULTIPLIED,
      opaque: alphaMode === AlphaMode.OPAQUE,
    };
  }
  const has = (flag: number): boolean => (header.formatFlags & flag) !== 0;
  return {
    stored: legacyFormat(header),
    srgb: header.writer === fourCc('NVTT') && has(FormatFlags.NVIDIA_SRGB),
    premultiplied:
      has(FormatFlags.PREMULTIPLIED) || ['DXT2', 'DXT4'].map(fourCc).includes(header.fourCc),
    opaque: false,
  };
}
