import { createHash } from 'node:crypto';
import { expect, it } from 'vitest';
import { decodePng } from '../../../src/formats/png/decode-png.js';
import { describeCorpus } from '../../support/corpus.js';

describeCorpus('png', (corpus) => {
  // The start of the SHA-256 of the pixels from Chromium 156, with colour conversion off.
  it.each([
    ['BASN0G01.PNG', '661985e83f94a569'],
    ['BASN0G16.PNG', '5f42df4fd50dbea3'],
    ['BASN2C16.PNG', '7c4b73e829f02793'],
    ['BASN3P04.PNG', 'a7abc212cf1a44c8'],
    ['BASN4A08.PNG', '76b94a71d3c183a3'],
    ['BASN6A16.PNG', 'f6912d034804dc6b'],
  ])('decodes %s exactly as Chromium does', (name, hash) => {
    const { width, height, data } = decodePng(corpus.read(name));
    expect([width, height]).toEqual([32, 32]);
    expect(createHash('sha256').update(data).digest('hex').slice(0, 16)).toBe(hash);
  });
});
