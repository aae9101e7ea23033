import { describe, expect, it } from 'vitest';
import { decodePng, decodePngExact } from '../../../src/formats/png/decode-png.js';
import { encodePng } from '../../../src/formats/png/encode-png.js';
import { isDeepPng } from '../../../src/formats/png/is-deep-png.js';
import { describeCorpus } from '../../support/corpus.js';
import { failure } from '../../support/errors.js';
import { expectCutsRefused, expectMutationsHandled } from '../damage.js';
import { buildPng, chunk, range } from './build-png.js';

const value = (x: number, y: number, c: number) => (x * 7919 + y * 10007 + c * 257 + 1) & 0xffff;
const grey = { width: 2, height: 1, colourType: 0, depth: 16, samples: (x) => [0x1234 + x] };

describe('16-bit PNG', () => {
  it.each([
    [0, [0, 0, 0]],
    [2, [0, 1, 2]],
    [4, [0, 0, 0, 1]],
    [6, [0, 1, 2, 3]],
  ])('keeps every bit of colour type %d', (colourType, sources) => {
    const expected = range(9 * 5).flatMap((i) =>
      range(4).map((c) => (c in sources ? value(i % 9, Math.floor(i / 9), sources[c]) : 0xffff)),
    );
    for (const interlaced of [false, true]) {
      const samples = (x, y) => range(sources.at(-1) + 1).map((c) => value(x, y, c));
      const file = buildPng({ width: 9, height: 5, colourType, depth: 16, interlaced, samples });
      expect(isDeepPng(file)).toBe(true);
      expect(decodePngExact(file).data).toEqual(Uint16Array.from(expected));
    }
  });

  it('compares a colour key in full', () => {
    const { data } = decodePngExact(buildPng({ ...grey, extra: [chunk('tRNS', [0x12, 0x35])] }));
    expect([data[3], data[7]]).toEqual([0xffff, 0]);
  });

  it('leaves an 8-bit file at 8 bits', () => {
    const file = buildPng({ ...grey, depth: 8, samples: (x) => [x] });
    expect(isDeepPng(file)).toBe(false);
    expect(decodePngExact(file).data).toEqual(Uint8Array.of(0, 0, 0, 255, 1, 1, 1, 255));
  });

  it('is written exactly, from a view into a larger buffer', () => {
    const data = Uint16Array.from(range(30), (i) => value(i, 1, 0)).subarray(3, 27);
    const picture = { width: 3, height: 2, data };
    expect(decodePngExact(encodePng(picture))).toEqual({ ...picture, data: data.slice() });
  });

  it('is not written from floats', () => {
    expect(() => encodePng({ width: 1, height: 1, data: new Float32Array(4) })).toThrow(
      failure('invalid-argument', 'Float32Array'),
    );
  });

  it('is refused when damaged', async () => {
    await expectCutsRefused(buildPng(grey), decodePngExact);
    await expectMutationsHandled(buildPng(grey), decodePngExact);
  });
});

describeCorpus('png', (corpus) => {
  it.each(['BASN0G16.PNG', 'BASN2C16.PNG', 'BASN6A16.PNG'])('reads all of %s', (name) => {
    const { data } = decodePngExact(corpus.read(name));
    expect(Uint8Array.from(data, (sample) => sample >> 8)).toEqual(
      decodePng(corpus.read(name)).data,
    );
    expect(data.some((sample) => sample % 257 !== 0)).toBe(true);
  });
});
