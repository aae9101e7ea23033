export const rgbeHeader = ['#?RADIANCE', 'FORMAT=32-bit_rle_rgbe'];

/** A Radiance file whose pixels are stored as `body`. */
export function buildHdr(size: string, body: Iterable<number>, header = rgbeHeader, eol = '\n') {
  const text = [...header, '', size, ''].join(eol);
  return Uint8Array.from([...new TextEncoder().encode(text), ...body]);
}

/** One scanline of RGBE pixels in the new run-length encoding. */
export function encodeChannels(pixels: number[][]) {
  const bytes = [2, 2, pixels.length >> 8, pixels.length & 255];
  for (let channel = 0; channel < 4; channel++) {
    const values = pixels.map((pixel) => pixel[channel]);
    for (let at = 0, count; at < values.length; at += count) {
      count = 1;
      while (count < 127 && values[at + count] === values[at]) count++;
      if (count > 1) {
        bytes.push(128 + count, values[at]);
      } else {
        while (count < 128 && values[at + count] !== values[at + count + 1]) count++;
        bytes.push(count, ...values.slice(at, at + count));
      }
    }
  }
  return bytes;
}
