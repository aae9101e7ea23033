import { invalidFile } from '../invalid-file.js';
import { BMFONT, type BmfontEntry } from './bmfont-entry.js';
import type { FontData, GlyphDescription, PageFile } from './font-data.js';

/** The id that BMFont gives to its picture of an invalid character. */
const INVALID_CHARACTER = -1;
const GLYPH_AND_OUTLINE = 2;
/** The values of `chnl` that mean red, green, blue and alpha alone. */
const CHANNEL_BITS = [4, 2, 1, 8];

/** Gives meaning to the entries, which are the same in every encoding. */
export function buildBmfont(entries: readonly BmfontEntry[]): FontData {
  const all = (tag: string) => entries.filter((entry) => entry.tag === tag);
  const [info, common, field] = ['info', 'common', 'distanceField'].map((tag) => all(tag).at(0));
  const lacking = (tag: string) =>
    invalidFile(BMFONT, `it has no "${tag}", so it may be cut short`);
  if (!common) throw lacking('common');
  const lineHeight = common.number('lineHeight');
  if (lineHeight <= 0) throw common.mustBe('lineHeight', 'a number above 0');
  const packed = common.number('packed', 0) !== 0;
  const encodesOutline =
    common.number('alphaChnl', 0) === GLYPH_AND_OUTLINE && (info?.number('outline', 0) ?? 0) > 0;

  const files = new Map(all('page').map((page) => [page.number('id'), fileOf(page)]));
  const pages: PageFile[] = [];
  const pageIndices = new Map<string, number>();
  function pageOf(char: BmfontEntry): number {
    const id = char.number('page', 0);
    const file = files.get(id);
    if (!file) throw char.fault(`is on page ${id}, but no "page" has that id`);
    const channel = packed ? CHANNEL_BITS.indexOf(char.number('chnl', 15)) : -1;
    const key = `${id} ${channel}`;
    const index =
      pageIndices.get(key) ??
      pages.push({ file, encodesOutline, ...(channel >= 0 && { channel }) }) - 1;
    pageIndices.set(key, index);
    return index;
  }

  const glyphs = new Map<number, GlyphDescription>();
  for (const char of all('char')) {
    const glyph = readGlyph(char);
    glyphs.set(glyph.code, { ...glyph, page: glyph.width * glyph.height > 0 ? pageOf(char) : 0 });
  }
  if (glyphs.size === 0) throw lacking('char');

  return {
    name: info?.string('face', ''),
    // A negative size is that of the characters, and a positive one that of their cell.
    size: Math.abs(info?.number('size', 0) ?? 0) || lineHeight,
    lineHeight,
    baseline: common.fields.has('base') ? common.number('base') : undefined,
    pages,
    glyphs: [...glyphs.values()],
    kernings: all('kerning').map((pair) => ({
      first: pair.number('first'),
      second: pair.number('second'),
      amount: pair.number('amount'),
    })),
    fallback: glyphs.has(INVALID_CHARACTER) ? INVALID_CHARACTER : undefined,
    distanceRange: field && rangeOf(field),
  };
}

function fileOf(page: BmfontEntry): string {
  const file = page.string('file').trim().replaceAll('\\', '/');
  if (!file) throw page.mustBe('file', 'the name of a picture');
  return file;
}

function readGlyph(char: BmfontEntry): GlyphDescription {
  const id = char.number('id');
  const code = id === 0xffffffff ? INVALID_CHARACTER : id;
  if (!Number.isInteger(code) || code < INVALID_CHARACTER || code > 0x10ffff) {
    throw char.mustBe('id', 'a Unicode code point');
  }
  return {
    code,
    x: char.number('x'),
    y: char.number('y'),
    width: char.extent('width'),
    height: char.extent('height'),
    offsetX: char.number('xoffset'),
    offsetY: char.number('yoffset'),
    advance: char.number('xadvance'),
  };
}

function rangeOf(field: BmfontEntry): number | undefined {
  const type = field.string('fieldType');
  if (type === 'none') return undefined;
  if (!/^(m|mt|p)?sdf$/.test(type)) throw field.mustBe('fieldType', 'msdf, mtsdf, sdf or psdf');
  const range = field.number('distanceRange');
  if (range <= 0) throw field.mustBe('distanceRange', 'a number above 0');
  return range;
}
