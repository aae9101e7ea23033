import type { Limits } from '../../errors/file-limits.js';
import { MortiseError } from '../../errors/mortise-error.js';
import { invalidFile } from '../invalid-file.js';
import { decodeLegacyText } from '../../text/decode-legacy-text.js';
import { BMFONT, BmfontEntry, checkEntryCount } from './bmfont-entry.js';

/** Fields in order, each with its bytes: negative if it is signed. */
type Layout = Readonly<Record<string, number>>;

// prettier-ignore
const LAYOUTS: Readonly<Record<string, Layout>> = {
  info: { size: -2, flags: 1, charset: 1, stretchH: 2, aa: 1, padding: 4, spacing: 2, outline: 1 },
  common: { lineHeight: 2, base: 2, scaleW: 2, scaleH: 2, pages: 2, packed: 1, alphaChnl: 1, rgbChnl: 3 },
  char: { id: -4, x: 2, y: 2, width: 2, height: 2, xoffset: -2, yoffset: -2, xadvance: -2, page: 1, chnl: 1 },
  kerning: { first: -4, second: -4, amount: -2 },
};
/** By block type, from 1. */
const TAGS = ['info', 'common', 'page', 'char', 'kerning'];
const BLOCK_HEADER = 5;

export function readBinaryEntries(bytes: Uint8Array, limits: Limits): BmfontEntry[] {
  if (bytes[3] !== 3) {
    throw new MortiseError(
      'format-unsupported',
      `This binary BMFont is version ${bytes[3]}. Export it as version 3, or as text.`,
    );
  }
  const blocks: BmfontEntry[][] = [];
  let total = 0;
  const count = (records: number): void => checkEntryCount(limits, (total += records));
  for (let at = 4; at < bytes.length;) {
    const tag = TAGS[bytes[at] - 1] as string | undefined;
    if (!tag) {
      throw invalidFile(BMFONT, `the block at byte ${at} has the unknown type ${bytes[at]}`);
    }
    const start = at + BLOCK_HEADER;
    at = start > bytes.length ? start : start + readInteger(bytes, at + 1, 4);
    if (at > bytes.length) throw invalidFile(BMFONT, `it is cut short in its "${tag}" block`);
    const records = readBlock(tag, bytes.subarray(start, at), count);
    blocks.push(
      records.map((fields, index) => {
        const fault = (problem: string) => invalidFile(BMFONT, `"${tag}" ${index} ${problem}`);
        return new BmfontEntry(tag, fields, fault);
      }),
    );
  }
  return blocks.flat();
}

function readBlock(
  tag: string,
  block: Uint8Array,
  count: (records: number) => void,
): Map<string, unknown>[] {
  if (tag === 'page') {
    count(block.reduce((ends, byte) => ends + Number(byte === 0), 0));
    return readStrings(block).map((file, id) => new Map(Object.entries({ id, file })));
  }
  const layout = Object.entries(LAYOUTS[tag]);
  const size = layout.reduce((sum, [, bytes]) => sum + Math.abs(bytes), 0);
  const isList = tag === 'char' || tag === 'kerning';
  if (isList ? block.length % size !== 0 : block.length < size) {
    throw invalidFile(
      BMFONT,
      `its "${tag}" block has ${block.length} bytes, and a record takes ${size}`,
    );
  }
  const length = isList ? block.length / size : 1;
  count(length);
  let at = 0;
  return Array.from({ length }, () => {
    const fields = new Map<string, unknown>();
    for (const [name, bytes] of layout) {
      fields.set(name, readInteger(block, at, bytes));
      at += Math.abs(bytes);
    }
    if (tag === 'info') fields.set('face', readStrings(block.subarray(size)).at(0));
    return fields;
  });
}

function readInteger(bytes: Uint8Array, at: number, size: number): number {
  const length = Math.abs(size);
  const value = bytes.subarray(at, at + length).reduceRight((sum, byte) => sum * 256 + byte, 0);
  return size < 0 && value >= 256 ** length / 2 ? value - 256 ** length : value;
}

/** Each ends in a zero. */
function readStrings(bytes: Uint8Array): string[] {
  const strings = [];
  for (let at = 0, end = bytes.indexOf(0); end >= 0; at = end + 1, end = bytes.indexOf(0, at)) {
    if (end > at) strings.push(decodeLegacyText(bytes.subarray(at, end)));
  }
  return strings;
}
