import { invalidHdr } from './invalid-hdr.js';

/** Unpacks `count` scanlines of `length` pixels to four bytes a pixel, in the file's order. */
export function readScanlines(bytes: Uint8Array, count: number, length: number): Uint8Array {
  if (bytes.length < count * 4) throw invalidHdr('its pixels are cut short');
  const size = length * 4;
  const stored = new Uint8Array(count * size);
  let at = 0;
  const next = () => {
    if (at >= bytes.length) throw invalidHdr('its pixels are cut short');
    return bytes[at++];
  };
  const badRun = () => invalidHdr('a run of pixels does not fit its scanline');

  // The new encoding: each channel apart, in runs and stretches of single values.
  const readChannels = (line: Uint8Array) => {
    at += 2;
    if (next() * 256 + next() !== length) throw invalidHdr('a scanline has the wrong length');
    for (let channel = 0; channel < 4; channel++) {
      for (let to = channel; to < size;) {
        const code = next();
        const repeats = code > 128;
        const end = to + (repeats ? code - 128 : code) * 4;
        if (!code || end > size + channel) throw badRun();
        const value = repeats ? next() : 0;
        for (; to < end; to += 4) line[to] = repeats ? value : next();
      }
    }
  };

  // Whole pixels. In the old encoding, each (1, 1, 1, n) is the next byte of a count of repeats.
  const readPixels = (line: Uint8Array) => {
    for (let to = 0, unit = 4; to < size;) {
      for (let channel = 0; channel < 4; channel++) line[to + channel] = next();
      if (line[to] === 1 && line[to + 1] === 1 && line[to + 2] === 1) {
        const end = to + line[to + 3] * unit;
        if (!to || end > size || unit > size) throw badRun();
        for (; to < end; to++) line[to] = line[to - 4];
        unit *= 256;
      } else {
        to += 4;
        unit = 4;
      }
    }
  };

  for (let start = 0; start < stored.length; start += size) {
    const marked = bytes[at] === 2 && bytes[at + 1] === 2 && bytes[at + 2] < 128;
    const read = marked && length >= 8 && length < 32_768 ? readChannels : readPixels;
    read(stored.subarray(start, start + size));
  }
  // With no checksum, this is the only sign of a wrong size. Zeros and white space are padding.
  if (bytes.subarray(at).some((byte) => byte > 32)) {
    throw invalidHdr('it holds more pixels than its size says');
  }
  return stored;
}
