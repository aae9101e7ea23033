import { checkLimit, type Limits } from '../../errors/file-limits.js';
import { MortiseError } from '../../errors/mortise-error.js';
import { decodePictures } from '../../imaging/blocks/block-decoder.js';
import { BC2 } from '../../imaging/blocks/color-blocks.js';
import type { Pixels } from '../../imaging/pixels.js';
import { checkPictureSize } from '../check-picture-size.js';
import { invalidFile } from '../invalid-file.js';
import type { FontData, GlyphDescription } from './font-data.js';

const GLYPHS_AT = 12;
const GLYPH_BYTES = 32;
/** The line spacing, the default character, and five words about the texture. */
const FOOTER_BYTES = 28;

interface TextureFormat {
  /** The texels along the side of a block, and its bytes. */
  readonly side: number;
  readonly bytes: number;
  readonly decode: (data: Uint8Array, width: number, height: number) => Pixels;
}

/** By DXGI number: the three that MakeSpriteFont writes. */
const FORMATS: Partial<Record<number, TextureFormat>> = {
  28: { side: 1, bytes: 4, decode: (data, width, height) => ({ width, height, data }) },
  74: { side: 4, bytes: 16, decode: decodeBc2 },
  115: { side: 1, bytes: 2, decode: decodeBgra4444 },
};

const invalid = (fault: string): MortiseError => invalidFile('.spritefont', fault);

/** Reads what DirectXTK's MakeSpriteFont writes. */
export function readSpritefont(bytes: Uint8Array, limits: Limits): FontData {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const count = bytes.length < GLYPHS_AT ? 0 : view.getUint32(8, true);
  const footer = GLYPHS_AT + count * GLYPH_BYTES;
  if (footer + FOOTER_BYTES > bytes.length) {
    throw invalid(`it is cut short before its texture (its glyph count is ${count})`);
  }
  checkLimit(limits, 'objects', count, 'The number of its glyphs');
  if (count === 0) throw invalid('its glyph count is 0');
  const lineHeight = view.getFloat32(footer, true);
  if (!(lineHeight > 0 && lineHeight < Infinity)) {
    throw invalid(`its line spacing is ${lineHeight}`);
  }
  const page = readTexture(view, footer + 8, limits);
  const glyphs = Array.from({ length: count }, (_, index) => readGlyph(view, index, page));
  const fallback = view.getUint32(footer + 4, true) || undefined;
  if (fallback && !glyphs.some(({ code }) => code === fallback)) {
    throw invalid(`its default character, ${fallback}, has no glyph`);
  }
  return { lineHeight, glyphs, fallback, pages: [page] };
}

function readGlyph(view: DataView, index: number, page: Pixels): GlyphDescription {
  const at = GLYPHS_AT + index * GLYPH_BYTES;
  const [code, x, y, right, bottom] = [0, 4, 8, 12, 16].map((to) => view.getUint32(at + to, true));
  const [offsetX, offsetY, gap] = [20, 24, 28].map((to) => view.getFloat32(at + to, true));
  if (code > 0x10ffff) throw invalid(`the character of glyph ${index} is not in Unicode`);
  if (right < x || bottom < y || right > page.width || bottom > page.height) {
    throw invalid(`the rectangle of glyph ${index} is not inside the texture`);
  }
  const [width, height] = [right - x, bottom - y];
  // The file's own advance is only what follows the picture.
  const advance = offsetX + width + gap;
  if (!Number.isFinite(advance + offsetY)) {
    throw invalid(`an offset of glyph ${index} is not a number`);
  }
  // A space is stored as one texel, which need not be clear.
  const blank = width <= 1 && height <= 1 && /\s/.test(String.fromCodePoint(code));
  return { code, x, y, width: blank ? 0 : width, height, offsetX, offsetY, advance };
}

function readTexture(view: DataView, at: number, limits: Limits): Pixels {
  const [width, height, dxgi, stride, rows] = [0, 4, 8, 12, 16].map((to) =>
    view.getUint32(at + to, true),
  );
  const format = FORMATS[dxgi];
  if (!format) {
    throw new MortiseError(
      'format-unsupported',
      `The texture format of this .spritefont is DXGI ${dxgi}. Make it as Rgba32, Bgra4444 or CompressedMono.`,
    );
  }
  const rowBytes = Math.ceil(width / format.side) * format.bytes;
  const rowCount = Math.ceil(height / format.side);
  if (width * height === 0 || stride < rowBytes || rows < rowCount) {
    throw invalid(
      `its texture of ${width}×${height} does not fit a stride of ${stride} and ${rows} rows`,
    );
  }
  const start = at + 20;
  if (start + stride * rows > view.byteLength) throw invalid('it is cut short in its texture');
  checkPictureSize(limits, { width, height });
  const tight = new Uint8Array(rowBytes * rowCount);
  for (let row = 0; row < rowCount; row++) {
    const from = view.byteOffset + start + row * stride;
    tight.set(new Uint8Array(view.buffer, from, rowBytes), row * rowBytes);
  }
  return format.decode(tight, width, height);
}

function decodeBc2(blocks: Uint8Array, width: number, height: number): Pixels {
  const data = decodePictures(BC2, blocks, { width, height, pictures: 1 }) as Uint8Array;
  return { width, height, data };
}

function decodeBgra4444(packed: Uint8Array, width: number, height: number): Pixels {
  const data = new Uint8Array(width * height * 4);
  for (let at = 0; at < packed.length; at += 2) {
    data[at * 2] = (packed[at + 1] & 15) * 17;
    data[at * 2 + 1] = (packed[at] >> 4) * 17;
    data[at * 2 + 2] = (packed[at] & 15) * 17;
    data[at * 2 + 3] = (packed[at + 1] >> 4) * 17;
  }
  return { width, height, data };
}
