import type { Pixels } from 'mortise';

/** Decodes a GIF of one whole frame, with a global palette. */
export function decodeGif(bytes: Uint8Array): Pixels {
  const [width, height] = [6, 8].map((at) => bytes[at] | (bytes[at + 1] << 8));
  let at = 13 + 3 * (2 << (bytes[10] & 7));
  const readRuns = () => {
    const runs: number[] = [];
    while (bytes[at]) runs.push(...bytes.subarray(at + 1, (at += bytes[at] + 1)));
    at++;
    return runs;
  };
  let transparent = -1;
  while (bytes[at] === 0x21) {
    if (bytes[at + 1] === 0xf9 && bytes[at + 3] & 1) transparent = bytes[at + 6];
    at += 2;
    readRuns();
  }
  const interlaced = bytes[at + 9] & 0x40;
  const clear = 1 << bytes[at + 10];
  at += 11;
  const indices = expand(readRuns(), clear);
  const rows = Array.from({ length: height }, (_, y) => y);
  const passOf = (y: number) => [0, 3, 2, 3, 1, 3, 2, 3][y % 8];
  if (interlaced) rows.sort((a, b) => passOf(a) - passOf(b));
  const data = new Uint8Array(width * height * 4);
  indices.forEach((index, pixel) => {
    const to = (rows[Math.floor(pixel / width)] * width + (pixel % width)) * 4;
    data.set(bytes.subarray(13 + index * 3, 16 + index * 3), to);
    data[to + 3] = index === transparent ? 0 : 255;
  });
  return { width, height, data };
}

function expand(packed: number[], clear: number): number[] {
  const table = Array.from({ length: clear + 2 }, (_, index) => [index]);
  const indices: number[] = [];
  let last: number[] | undefined;
  for (let bit = 0; bit < packed.length * 8;) {
    const size = Math.min(32 - Math.clz32(table.length), 12);
    let code = 0;
    for (let place = 0; place < size; place++, bit++) {
      code |= ((packed[bit >> 3] >> (bit & 7)) & 1) << place;
    }
    if (code === clear + 1) break;
    if (code === clear) table.length = clear + 2;
    else if (last) table.push([...last, (table[code] ?? last)[0]]);
    last = code === clear ? undefined : table[code];
    indices.push(...(last ?? []));
  }
  return indices;
}
