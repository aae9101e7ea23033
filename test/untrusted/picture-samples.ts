import { readFileSync } from 'node:fs';
import { crc32, deflateSync, inflateSync } from 'node:zlib';
import { dds } from '../formats/dds/files.js';
import { buildHdr, encodeChannels } from '../formats/hdr/build-hdr.js';
import { buildJpeg } from '../formats/jpeg/build-jpeg.js';
import { adobe, colourJpeg, exif } from '../formats/jpeg/jpeg-cases.js';
import { buildKtx2 } from '../formats/ktx2/build-ktx2.js';
import { u16, u32 } from '../formats/little-endian.js';
import { chunk, pngOf, range } from '../formats/png/build-png.js';
import { pngCase, pngFormats } from '../formats/png/png-cases.js';

export const noise = (length: number) =>
  range(length).map((at) => (at * at * 37 + at * 11 + 64) & 255);

export function bmp(
  size: number[],
  depth: number,
  compression: number,
  table: number[],
  pixels: number[],
) {
  const at = 54 + table.length;
  const info = [...u32(40, ...size), ...u16(1, depth), ...u32(compression, 0, 0, 0, 0, 0)];
  return Uint8Array.from([66, 77, ...u32(at + pixels.length, 0, at), ...info, ...table, ...pixels]);
}

export function tga(size: number[], type: number, depth: number, body: number[], colors = 0) {
  const palette = [colors && 1, type, ...u16(0, colors), colors && 24];
  return Uint8Array.from([0, ...palette, ...u16(0, 0, ...size), depth, 0, ...body]);
}

/** Mends a PNG's checksums. */
export function repairPng(file: Uint8Array): Uint8Array {
  const bytes = Buffer.from(file);
  for (let at = 8; at + 12 <= bytes.length;) {
    const end = at + 8 + bytes.readUInt32BE(at);
    if (end + 4 > bytes.length) break;
    bytes.writeUInt32BE(crc32(bytes.subarray(at + 4, end)), end);
    at = end + 4;
  }
  return new Uint8Array(bytes);
}

const png = (name: string) => pngCase(pngFormats.filter((one) => one.name === name)[0], 9, 5).file;
const jpeg = (spec: object) => buildJpeg({ ...colourJpeg, width: 17, height: 9, ...spec });
const basis = (name: string) =>
  new Uint8Array(readFileSync(new URL(`../formats/ktx2/files/${name}.ktx2`, import.meta.url)));
const blocks = (dxgi: number, bytes: number) =>
  dds({ dxgi, width: 8, height: 4, mips: 2 }, noise(bytes * 3));
const pixelRow = range(8).map((x) => [x >> 1, 200, x, 130]);
const footer = [...u32(0, 0), ...Buffer.from('TRUEVISION-XFILE.\0')];

/** A PNG's header and its rows before compression, which `packPng` makes into a file. */
export function unpackedPng(): Uint8Array {
  const file = Buffer.from(png('8-bit RGBA, Adam7'));
  return Buffer.concat([file.subarray(16, 29), inflateSync(file.subarray(41, -16))]);
}

export const packPng = (bytes: Uint8Array) =>
  pngOf(chunk('IHDR', bytes.subarray(0, 13)), chunk('IDAT', deflateSync(bytes.subarray(13))));

/** @param spare How many bytes at the end a file is whole without. */
type Sample = [name: string, file: Uint8Array, spare?: number];

// prettier-ignore
export const PICTURES: Sample[] = [
  ['PNG with a palette', png('4-bit palette, tRNS, Adam7')],
  ['PNG of 16 bits', png('16-bit RGB, tRNS')],
  ['JPEG with restarts', jpeg({ sampling: [2, 2], restartInterval: 1, extra: [exif(6, 'II')] })],
  ['JPEG, progressive', jpeg({ progressive: true })],
  ['JPEG in CMYK', jpeg({ samples: (x, y) => [x, y, 9, 200], extra: [adobe(0)] })],
  ['BMP with a palette', bmp([4, 2], 8, 0, noise(16), [0, 1, 2, 3, 3, 2, 1, 0])],
  ['BMP with bit fields', bmp([2, -2], 16, 3, u32(0xf800, 0x7e0, 0x1f), noise(8))],
  ['BMP in RLE4', bmp([6, 2], 4, 2, noise(64), [2, 18, 0, 4, 18, 52, 0, 0, 0, 2, 1, 0, 3, 1, 0, 1])],
  ['TGA', tga([2, 2], 2, 32, noise(16))],
  ['TGA with a palette and runs', tga([3, 2], 9, 8, [...noise(6), 0x83, 1, 1, 0, 1], 2)],
  ['TGA with a footer', tga([2, 2], 10, 16, [0x83, 1, 2, ...footer]), footer.length],
  ['HDR in channels', buildHdr('-Y 2 +X 8', [...encodeChannels(pixelRow), ...encodeChannels(pixelRow)])],
  ['HDR with old runs', buildHdr('+X 1 +Y 4', [9, 8, 7, 130, 1, 1, 1, 3], ['#?RGBE', 'EXPOSURE=2'])],
  ['DDS with masks', dds({ width: 2, height: 2, mips: 2, bits: 16, r: 0xf800, g: 0x7e0, b: 31 }, noise(10))],
  ['DDS with a palette', dds({ width: 2, pfFlags: 0x20, bits: 8 }, noise(1026))],
  ['DDS cube of DXT5', dds({ fourCc: 'DXT5', width: 4, height: 4, caps2: 0xfe00 }, noise(96))],
  ['DDS volume of halves', dds({ dxgi: 10, dimension: 4, depth: 2, width: 2 }, noise(32))],
  ['DDS of BC1', blocks(71, 8)],
  ['DDS of BC5', blocks(84, 16)],
  ['DDS of BC6H', blocks(96, 16)],
  ['DDS of BC7', blocks(98, 16)],
  ['KTX2, flipped', buildKtx2({ vkFormat: 23, size: [2, 2], levels: [noise(12), noise(3)], metadata: { KTXorientation: 'ru', KTXswizzle: 'bgr1' } })],
  ['KTX2 with zlib', buildKtx2({ vkFormat: 97, size: [2, 1, 0, 2], levels: [noise(32)], scheme: 3 })],
  ['KTX2 with Zstandard', buildKtx2({ vkFormat: 131, size: [8, 4], levels: [noise(16)], scheme: 2 })],
  ['KTX2 of ETC1S', basis('etc1s-alpha')],
  ['KTX2 of UASTC', basis('uastc-alpha')],
];
