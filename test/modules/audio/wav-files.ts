const numbers =
  (size: number) =>
  (...values: number[]) =>
    values.flatMap((value) => Array.from({ length: size }, (_, at) => (value >> (8 * at)) & 255));
export const [u16, u24, u32] = [2, 3, 4].map(numbers);

const text = (tag: string) => [...Buffer.from(tag)];

export function chunk(name: string, bytes: number[]) {
  return [...text(name), ...u32(bytes.length), ...bytes, ...(bytes.length % 2 ? [0] : [])];
}

export function format({
  tag = 1,
  channels = 1,
  rate = 8000,
  bits = 16,
  align = 0,
  more = [] as number[],
} = {}) {
  const block = align || (channels * bits) / 8;
  return chunk('fmt ', [
    ...u16(tag, channels),
    ...u32(rate, rate * block),
    ...u16(block, bits),
    ...more,
  ]);
}

export function loop(first: number, last: number) {
  return chunk('smpl', u32(0, 0, 0, 60, 0, 0, 0, 1, 0, 0, 0, first, last, 0, 0));
}

export function wav(...chunks: number[][]) {
  return Uint8Array.from(chunk('RIFF', [...text('WAVE'), ...chunks.flat()]));
}

/** Every sample is 0.5. */
export function steadyWav(seconds: number) {
  return wav(format({ bits: 8 }), chunk('data', new Array(seconds * 8000).fill(192)));
}

/** The same in IMA ADPCM, which no browser streams. */
export function steadyAdpcm(blocks: number) {
  const block = [...u16(16_384, 0), ...new Array(252).fill(0)];
  return wav(
    format({ tag: 17, bits: 4, align: 256 }),
    chunk('data', new Array(blocks).fill(block).flat()),
  );
}
