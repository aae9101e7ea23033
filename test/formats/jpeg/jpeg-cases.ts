import { ascii, segment, type JpegSpec } from './build-jpeg.js';

export const adobe = (transform: number) =>
  segment(0xee, [...ascii('Adobe'), 0, 100, 0, 0, 0, 0, transform]);

/** An EXIF segment whose second entry is the orientation. */
export function exif(orientation: number, byteOrder: 'II' | 'MM'): number[] {
  const ordered = (...bytes: number[]) => (byteOrder === 'II' ? bytes.reverse() : bytes);
  const short = (value: number) => ordered(value >> 8, value & 0xff);
  const long = (value: number) => ordered(0, 0, 0, value);
  const entry = (tag: number, value: number) =>
    [short(tag), short(3), long(1), short(value), short(0)].flat();
  const directory = [short(2), entry(0x0100, 5), entry(0x0112, orientation), long(0)].flat();
  return segment(0xe1, [ascii(`Exif\0\0${byteOrder}`), short(42), long(8), directory].flat());
}

export const toYCbCr = ([r, g, b]: number[]) => [
  0.299 * r + 0.587 * g + 0.114 * b,
  128 - 0.168736 * r - 0.331264 * g + 0.5 * b,
  128 + 0.5 * r - 0.418688 * g - 0.081312 * b,
];

// Sharp in brightness but gentle in hue, so that it survives chroma subsampling.
const texture = (x: number, y: number) => (x * x * 7 + y * 31) % 60;
const colour = (x: number, y: number) => [20 + x, 150 - y, 90].map((v) => v + texture(x, y));
const grey = (x: number, y: number) => [0, 0, 0].fill(texture(x, y) * 4);

const size = { width: 35, height: 19 };
export const colourJpeg: JpegSpec = { ...size, samples: (x, y) => toYCbCr(colour(x, y)) };
const greyJpeg: JpegSpec = { ...size, samples: (x, y) => [grey(x, y)[0]] };

export const jpegCases: [name: string, spec: JpegSpec, rgb: typeof colour][] = [
  ['4:4:4', colourJpeg, colour],
  ['4:2:2', { ...colourJpeg, sampling: [2, 1] }, colour],
  ['4:4:0', { ...colourJpeg, sampling: [1, 2] }, colour],
  ['4:2:0', { ...colourJpeg, sampling: [2, 2] }, colour],
  ['4:1:1', { ...colourJpeg, sampling: [4, 1] }, colour],
  ['one pixel', { ...colourJpeg, width: 1, height: 1, sampling: [2, 2] }, colour],
  ['progressive', { ...colourJpeg, progressive: true }, colour],
  ['progressive 4:2:0', { ...colourJpeg, progressive: true, sampling: [2, 2] }, colour],
  ['restart intervals', { ...colourJpeg, restartInterval: 4, sampling: [2, 2] }, colour],
  [
    'progressive restart intervals',
    { ...colourJpeg, progressive: true, restartInterval: 2 },
    colour,
  ],
  ['grey', greyJpeg, grey],
  ['progressive grey', { ...greyJpeg, progressive: true }, grey],
  ['grey with sampling factors', { ...greyJpeg, sampling: [2, 2] }, grey],
  ['grey restart intervals', { ...greyJpeg, restartInterval: 4 }, grey],
  ['Adobe YCbCr', { ...colourJpeg, extra: [adobe(1)] }, colour],
  ['Adobe RGB', { ...size, samples: colour, extra: [adobe(0)] }, colour],
  ['components named R, G and B', { ...size, samples: colour, ids: ascii('RGB') }, colour],
  [
    'Adobe CMYK',
    { ...size, samples: (x, y) => [...colour(x, y), 204], extra: [adobe(0)] },
    (x, y) => colour(x, y).map((v) => v * 0.8),
  ],
  [
    'Adobe YCCK',
    { ...size, samples: (x, y) => [...toYCbCr(colour(x, y)), 255], extra: [adobe(2)] },
    (x, y) => colour(x, y).map((v) => 255 - v),
  ],
];
