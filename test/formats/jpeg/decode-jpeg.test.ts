import { describe, expect, it } from 'vitest';
import { decodeJpeg } from '../../../src/formats/jpeg/decode-jpeg.js';
import { ascii, buildJpeg, range, segment } from './build-jpeg.js';
import { colourJpeg, exif, jpegCases } from './jpeg-cases.js';

const failure = (code: string, text: string) =>
  expect.objectContaining({ code, message: expect.stringContaining(text) });
const find = (file: Uint8Array, marker: number) =>
  Buffer.from(file).indexOf(Buffer.of(0xff, marker));
const worstError = (actual: ArrayLike<number>, expected: number[]) =>
  Math.max(...expected.map((value, i) => Math.abs(actual[i] - value)));

describe('decodeJpeg', () => {
  it.each(jpegCases)('reads %s', (_, spec, rgb) => {
    const { width, height, data } = decodeJpeg(buildJpeg(spec));
    expect([width, height, data.length]).toEqual([spec.width, spec.height, width * height * 4]);
    const expected = range(height).flatMap((y) => range(width).flatMap((x) => [...rgb(x, y), 255]));
    expect(worstError(data, expected)).toBeLessThanOrEqual(4);
  });

  it.each(['across', 'down'])('interpolates half-resolution chroma %s', (direction) => {
    const samples = (x: number, y: number) => [
      100,
      (direction === 'across' ? x : y) < 8 ? 128 : 192,
      128,
    ];
    const { data } = decodeJpeg(buildJpeg({ width: 16, height: 16, sampling: [2, 2], samples }));
    const blueOnDiagonal = [6, 7, 8, 9].map((i) => data[i * 17 * 4 + 2]);
    const expected = [0, 16, 48, 64].map((chroma) => 100 + 1.772 * chroma);
    expect(worstError(blueOnDiagonal, expected)).toBeLessThanOrEqual(3);
  });

  it('skips padding, a thumbnail and what follows the end, in a view into a larger buffer', () => {
    const spec = { ...colourJpeg, restartInterval: 4 };
    const thumbnail = segment(0xe2, [...buildJpeg({ ...colourJpeg, width: 1, height: 1 })]);
    const file = [...buildJpeg({ ...spec, extra: [thumbnail, [0, 0, 0xff, 0xff]] })];
    file.splice(find(Uint8Array.from(file), 0xd1), 0, 0xff);
    const view = Uint8Array.from([9, ...file, 1, 2, 3]).subarray(1);
    expect(decodeJpeg(view)).toEqual(decodeJpeg(buildJpeg(spec)));
  });
});

describe('decodeJpeg with EXIF data', () => {
  /** Stores the rows "abc" and "def", as shades of grey, and gives the rows that come back. */
  function decodeLetters(...extra: number[][]): string[] {
    const file = buildJpeg({ width: 3, height: 2, samples: (x, y) => [(y * 3 + x) * 40], extra });
    const { width, height, data } = decodeJpeg(file);
    const letter = (x: number, y: number) => 'abcdef'[Math.round(data[(y * width + x) * 4] / 40)];
    return range(height).map((y) =>
      range(width)
        .map((x) => letter(x, y))
        .join(''),
    );
  }

  it.each([
    [1, ['abc', 'def']],
    [2, ['cba', 'fed']],
    [3, ['fed', 'cba']],
    [4, ['def', 'abc']],
    [5, ['ad', 'be', 'cf']],
    [6, ['da', 'eb', 'fc']],
    [7, ['fc', 'eb', 'da']],
    [8, ['cf', 'be', 'ad']],
  ])('applies orientation %d in both byte orders', (orientation, rows) => {
    expect(decodeLetters(exif(orientation, 'II'))).toEqual(rows);
    expect(decodeLetters(exif(orientation, 'MM'))).toEqual(rows);
  });

  it('finds it behind XMP data, which has the same marker', () => {
    const xmp = segment(0xe1, ascii('http://ns.adobe.com/xap/1.0/\0'));
    expect(decodeLetters(xmp, exif(3, 'MM'))).toEqual(['fed', 'cba']);
  });

  it('leaves the picture as stored when the data is broken', () => {
    const body = exif(6, 'II').slice(4);
    const cut = range(body.length - 4).map((length) => segment(0xe1, body.slice(0, length)));
    for (const broken of [exif(0, 'II'), exif(9, 'MM'), ...cut]) {
      expect(decodeLetters(broken)).toEqual(['abc', 'def']);
    }
  });
});

describe('decodeJpeg on a bad file', () => {
  const file = buildJpeg(colourJpeg);
  const frame = find(file, 0xc0);
  const restarting = buildJpeg({ ...colourJpeg, restartInterval: 5 });
  const endedAt = (bytes: Uint8Array, length: number) =>
    Uint8Array.from([...bytes.subarray(0, length), 0xff, 0xd9]);

  it.each<[string, Uint8Array, string]>([
    ['another format', Uint8Array.from(ascii('<!doctype html>')), 'signature'],
    ['no frame', endedAt(file, frame), '0 frame headers'],
    ['no scan', endedAt(file, find(file, 0xda)), 'no pixel data'],
    ['half a scan', endedAt(file, file.length - 500), 'damaged'],
    ['a missing restart interval', endedAt(restarting, find(restarting, 0xd1)), '2 of its 3'],
    ['no quantisation table', file.with(find(file, 0xdb) + 1, 0xfe), 'tables'],
    ['no width', file.with(frame + 8, 0), '0×19'],
    ['a size beyond its data', file.with(frame + 5, 30).with(frame + 7, 30), 'too little'],
    ['a sampling factor of 0', file.with(frame + 11, 0x01), 'sampling factor'],
  ])('reports %s', (_, bytes, text) => {
    expect(() => decodeJpeg(bytes)).toThrow(failure('file-invalid', text));
  });

  it.each([false, true])('reports a cut at any byte (progressive: %s)', (progressive) => {
    const whole = buildJpeg({ ...colourJpeg, width: 9, height: 9, progressive });
    for (const length of range(whole.length)) {
      const text = length < 2 ? 'signature' : 'cut short';
      expect(() => decodeJpeg(whole.subarray(0, length))).toThrow(failure('file-invalid', text));
    }
  });

  // The format has no checksum, so some damage can only give other pixels.
  it('gives a whole picture or its own error, whichever byte is damaged', () => {
    const whole = buildJpeg({ ...colourJpeg, width: 9, height: 9, extra: [exif(6, 'II')] });
    const outcomes = range(whole.length).map((i) => {
      try {
        const { width, height, data } = decodeJpeg(whole.with(i, whole[i] ^ 0x55));
        return data.length === width * height * 4 ? 'whole' : 'partial';
      } catch (error) {
        return (error as Error).name;
      }
    });
    expect(new Set(outcomes)).toEqual(new Set(['whole', 'MortiseError']));
  });

  it.each<[string, Uint8Array]>([
    ['12-bit samples', file.with(frame + 4, 12)],
    ['arithmetic', file.with(frame + 1, 0xc9)],
    ['no Adobe segment', buildJpeg({ ...colourJpeg, samples: () => [1, 2, 3, 4] })],
    [
      'uneven restart intervals',
      buildJpeg({ ...colourJpeg, progressive: true, sampling: [2, 2], restartInterval: 4 }),
    ],
  ])('says that it does not support a file with %s', (text, bytes) => {
    expect(() => decodeJpeg(bytes)).toThrow(failure('format-unsupported', text));
  });
});
