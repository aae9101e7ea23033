import { describe, expect, it } from 'vitest';
import { unzstd } from '../../../src/formats/compression/unzstd.js';

const BLOCK = 2 ** 17;

/** A frame that does not state its size, of blocks that each repeat the byte 7. */
function frameOf(runs: number[]) {
  const blocks = runs.flatMap((length, i) => {
    const header = (length << 3) | 2 | Number(i === runs.length - 1);
    return [header & 255, (header >> 8) & 255, header >> 16, 7];
  });
  // A compressed block of the literals 1, 2, 3, whose size only decoding tells.
  const literals = [(5 << 3) | 4, 0, 0, 3 << 3, 1, 2, 3, 0];
  return Uint8Array.from([0x28, 0xb5, 0x2f, 0xfd, 0, 0x70, ...literals, ...blocks]);
}

describe.each([1, 65])('unzstd, with %d long blocks', (count) => {
  const frame = frameOf(Array(count).fill(BLOCK));
  const length = 3 + count * BLOCK;

  it('unpacks a frame of the right length', () => {
    const bytes = unzstd(frame, length);
    expect([bytes.length, ...bytes.subarray(0, 4), bytes.at(-1)]).toEqual([length, 1, 2, 3, 7, 7]);
  });

  it('does not pad a frame that holds too little', () => {
    expect(unzstd(frame, length + 100)).toBeUndefined();
  });
});
