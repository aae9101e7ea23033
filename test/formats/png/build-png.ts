// A PNG writer that shares no code with the decoder or its library.
import { crc32, deflateSync } from 'node:zlib';

export interface PngSpec {
  width: number;
  height: number;
  colourType: number;
  depth: number;
  interlaced?: boolean;
  /** The stored samples of a pixel. */
  samples: (x: number, y: number) => number[];
  /** Chunks between the header and the pixel data. */
  extra?: Buffer[];
}

// The pass of each pixel in an 8×8 tile, as the specification draws it.
const adam7 = [
  '16462646',
  '77777777',
  '56565656',
  '77777777',
  '36463646',
  '77777777',
  '56565656',
  '77777777',
];

export const range = (length: number) => Array.from({ length }, (_, i) => i);

export function chunk(type: string, contents: ArrayLike<number> = []): Buffer {
  const body = Buffer.concat([Buffer.from(type), Uint8Array.from(contents)]);
  return Buffer.concat([uint32(contents.length), body, uint32(crc32(body))]);
}

export function header({ width, height, depth, colourType, interlaced }: PngSpec): Buffer {
  const methods = [0, 0, interlaced ? 1 : 0];
  return chunk('IHDR', [...uint32(width), ...uint32(height), depth, colourType, ...methods]);
}

export function pngOf(...chunks: Buffer[]): Uint8Array {
  const signature = Buffer.from('89504e470d0a1a0a', 'hex');
  return new Uint8Array(Buffer.concat([signature, ...chunks, chunk('IEND')]));
}

/** The pixel data before compression. Rows take the five filters in turn. */
export function filteredRows({ width, height, depth, interlaced, samples }: PngSpec): Uint8Array {
  const pixelBytes = Math.ceil((samples(0, 0).length * depth) / 8);
  const rows: number[][] = [];
  for (const pass of interlaced ? '1234567' : '*') {
    let above: number[] = [];
    for (const y of range(height)) {
      const columns = range(width).filter((x) => !interlaced || adam7[y % 8][x % 8] === pass);
      if (columns.length === 0) continue;
      const row = pack(
        columns.flatMap((x) => samples(x, y)),
        depth,
      );
      rows.push(filter((rows.length + width) % 5, row, above, pixelBytes));
      above = row;
    }
  }
  return Uint8Array.from(rows.flat());
}

export function buildPng(spec: PngSpec): Uint8Array {
  return pngOf(header(spec), ...(spec.extra ?? []), chunk('IDAT', deflateSync(filteredRows(spec))));
}

export function pack(samples: number[], depth: number): number[] {
  const bits = samples.map((sample) => sample.toString(2).padStart(depth, '0')).join('');
  return (bits.match(/.{1,8}/g) ?? []).map((byte) => parseInt(byte.padEnd(8, '0'), 2));
}

function filter(type: number, row: number[], above: number[], pixelBytes: number): number[] {
  const differences = row.map((byte, i) => {
    const [a = 0, b = 0, c = 0] = [row[i - pixelBytes], above[i], above[i - pixelBytes]];
    const [paeth] = [a, b, c].sort((p, q) => Math.abs(a + b - c - p) - Math.abs(a + b - c - q));
    return (byte - [0, a, b, Math.floor((a + b) / 2), paeth][type]) & 0xff;
  });
  return [type, ...differences];
}

function uint32(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}
