import { buildPng, chunk, pack, range } from './build-png.js';

const kinds = [
  { name: 'grey', colourType: 0, channels: 1, depths: [1, 2, 4, 8, 16], keyed: [false, true] },
  { name: 'RGB', colourType: 2, channels: 3, depths: [8, 16], keyed: [false, true] },
  { name: 'palette', colourType: 3, channels: 1, depths: [1, 2, 4, 8], keyed: [false, true] },
  { name: 'grey and alpha', colourType: 4, channels: 2, depths: [8, 16], keyed: [false] },
  { name: 'RGBA', colourType: 6, channels: 4, depths: [8, 16], keyed: [false] },
];

/** Every colour type and depth, with and without tRNS and interlacing. */
export const pngFormats = kinds.flatMap(({ name, colourType, channels, depths, keyed }) =>
  depths.flatMap((depth) =>
    keyed.flatMap((hasTrns) =>
      [false, true].map((interlaced) => ({
        name: `${depth}-bit ${name}${hasTrns ? ', tRNS' : ''}${interlaced ? ', Adam7' : ''}`,
        colourType,
        channels,
        depth,
        hasTrns,
        interlaced,
      })),
    ),
  ),
);

const noise = (seed: number) => Math.imul(seed * seed + 7, 0x9e3779b1) >>> 16;

/** A file of noise in one of those formats, and the pixels that it holds. */
export function pngCase(format: (typeof pngFormats)[number], width: number, height: number) {
  const { colourType, channels, depth, hasTrns } = format;
  const levels = 2 ** depth;
  const samples = (x: number, y: number) =>
    range(channels).map((c) => noise((y * width + x) * 4 + c) % levels);
  const paletteColour = (index: number) => [index, 255 - index, (index * 37) % 256];
  const paletteAlphas = hasTrns ? range(levels / 2).map((index) => (index * 53) % 256) : [];
  const key = samples(0, 0);

  function rgba(stored: number[]): number[] {
    if (colourType === 3) return [...paletteColour(stored[0]), paletteAlphas[stored[0]] ?? 255];
    const bytes = stored.map((s) => (depth === 16 ? s >> 8 : (s * 255) / (levels - 1)));
    const colour = channels < 3 ? [bytes[0], bytes[0], bytes[0]] : bytes.slice(0, 3);
    if (colourType >= 4) return [...colour, bytes[channels - 1]];
    return [...colour, hasTrns && stored.join() === key.join() ? 0 : 255];
  }

  const extra = [
    ...(colourType === 3 ? [chunk('PLTE', range(levels).flatMap(paletteColour))] : []),
    ...(hasTrns ? [chunk('tRNS', colourType === 3 ? paletteAlphas : pack(key, 16))] : []),
  ];
  const data = range(height).flatMap((y) => range(width).flatMap((x) => rgba(samples(x, y))));
  return {
    file: buildPng({ ...format, width, height, samples, extra }),
    pixels: { width, height, data: Uint8Array.from(data) },
  };
}
