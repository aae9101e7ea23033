import { crc32, deflateSync } from 'node:zlib';

const SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
const EIGHT_BIT_RGBA = [8, 6, 0, 0, 0];
const FILTER_UP = 2;

/** Encodes each row as its difference from the one above, which suits smooth gradients. */
export function smallPng({ width, height, data }) {
  const stride = width * 4;
  const rows = Array.from({ length: height }, (_, row) => {
    const start = row * stride;
    const change = (value, at) => value - (row > 0 ? data[start + at - stride] : 0);
    return Buffer.from([FILTER_UP, ...data.slice(start, start + stride).map(change)]);
  });
  return Buffer.concat([
    Buffer.from(SIGNATURE),
    chunk('IHDR', Buffer.concat([uint32(width), uint32(height), Buffer.from(EIGHT_BIT_RGBA)])),
    chunk('IDAT', deflateSync(Buffer.concat(rows), { level: 9 })),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}

function chunk(type, contents) {
  const body = Buffer.concat([Buffer.from(type), contents]);
  return Buffer.concat([uint32(contents.length), body, uint32(crc32(body))]);
}

function uint32(value) {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}
