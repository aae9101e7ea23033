import { DEFAULT_LIMITS, type Limits } from '../../errors/file-limits.js';
import { decodedBytes, isBlockFormat, PLAIN_FORMATS } from '../../imaging/texel-formats.js';
import type { TextureData } from '../../imaging/texture-data.js';
import { levelSize } from '../../imaging/texture-levels.js';
import { checkPictureSize } from '../check-picture-size.js';
import { findLayout, type Layout, type LevelLayout } from './find-layout.js';
import { DX10_BYTES, LEGACY_BYTES } from './header-layout.js';
import { readFormat } from './read-format.js';
import { invalidDds, isDx10, readHeader } from './read-header.js';
import { readShape } from './read-shape.js';

/**
 * Reads every level, face and layer of a DDS file. Blocks stay blocks, and other formats are
 * widened to RGBA without loss. The result shares no memory with `bytes`.
 *
 * Throws `file-invalid` if the file is cut short or inconsistent, and `format-unsupported` for
 * integer, video and stencil formats and for a cube that lacks faces.
 */
export function readDds(bytes: Uint8Array, limits: Limits = DEFAULT_LIMITS): TextureData {
  const header = readHeader(bytes);
  const { stored, srgb, premultiplied, opaque } = readFormat(header);
  const { format, paletteBytes = 0 } = stored;
  const body = bytes.subarray(isDx10(header) ? DX10_BYTES : LEGACY_BYTES);
  if (body.length < paletteBytes) throw invalidDds('it is cut short in its palette');
  const stated = readShape(header);
  checkPictureSize(limits, stated, decodedBytes(format));
  const layout = findLayout(header, stated, stored, body.length - paletteBytes);
  const { shape } = layout;
  const plain = !isBlockFormat(format);

  let start = paletteBytes;
  const levels = layout.levels.map((level, index) => {
    const rows = gatherRows(body.subarray(start), layout, level);
    start += level.rows * level.pitch;
    const { width } = levelSize(shape, index);
    const texels = stored.unpack(rows, width, body.subarray(0, paletteBytes));
    if (opaque && plain) {
      const { one } = PLAIN_FORMATS[format];
      for (let at = 3; at < texels.length; at += 4) texels[at] = one;
    }
    return texels;
  });
  return { ...shape, format, levels, srgb, premultiplied };
}

/** The format that a file stores: WebGPU's name where there is one, or else one in its manner. */
export function ddsFormatName(bytes: Uint8Array): string {
  const { stored, srgb } = readFormat(readHeader(bytes));
  return srgb ? `${stored.name}-srgb` : stored.name;
}

/** Copies one level out of every chain, without padding. */
function gatherRows(bytes: Uint8Array, layout: Layout, level: LevelLayout): Uint8Array {
  const { rows, rowBytes, pitch } = level;
  const [runs, runBytes] = pitch === rowBytes ? [1, rows * rowBytes] : [rows, rowBytes];
  const gathered = new Uint8Array(layout.chains * rows * rowBytes);
  for (let chain = 0, to = 0; chain < layout.chains; chain++) {
    for (let run = 0; run < runs; run++, to += runBytes) {
      const from = chain * layout.chainBytes + run * pitch;
      gathered.set(bytes.subarray(from, from + runBytes), to);
    }
  }
  return gathered;
}
