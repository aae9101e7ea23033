import { expect, it } from 'vitest';
import { decodeJpeg } from '../../../src/formats/jpeg/decode-jpeg.js';
import { describeCorpus } from '../../support/corpus.js';

const points = [
  [10, 10],
  [100, 20],
  [64, 64],
  [30, 110],
  [120, 120],
];

describeCorpus('jpeg', (corpus) => {
  // The colours at those points from Chromium 156, with colour conversion off.
  it.each([
    ['hopper.jpg', [0x151342, 0x4a71b6, 0xad4637, 0x0c0c0e, 0x0f1219]],
    ['hopper_gray.jpg', [0x191919, 0x6d6d6d, 0x636363, 0x0c0c0c, 0x121212]],
    ['hopper_orientation_6.jpg', [0x161244, 0x4970b5, 0xb05342, 0x0c0c0e, 0x17161c]],
  ])('decodes %s as Chromium does, to within rounding', (name, colours) => {
    const { width, height, data } = decodeJpeg(corpus.read(name));
    expect([width, height]).toEqual([128, 128]);
    const errors = points.flatMap(([x, y], i) =>
      [16, 8, 0].map((shift, c) => data[(y * width + x) * 4 + c] - ((colours[i] >> shift) & 0xff)),
    );
    expect(Math.max(...errors.map(Math.abs))).toBeLessThanOrEqual(3);
  });

  it('reports half of a photograph', () => {
    const file = corpus.read('hopper.jpg');
    expect(() => decodeJpeg(file.subarray(0, file.length / 2))).toThrow(
      expect.objectContaining({ code: 'file-invalid' }),
    );
  });
});
