// A JPEG writer that shares no code with the decoder or its library. It does not quantise, so
// samples come back to within rounding.

export interface JpegSpec {
  width: number;
  height: number;
  /** The stored samples of a pixel, one for each component. */
  samples: (x: number, y: number) => number[];
  /** The first component's sampling factors. The others have 1 and 1. */
  sampling?: [across: number, down: number];
  ids?: number[];
  progressive?: boolean;
  restartInterval?: number;
  /** Segments to put first. */
  extra?: number[][];
}

interface Scan {
  components: number[];
  first: number;
  last: number;
  /** The bit that the last scan of these coefficients stopped at, and the one that this does. */
  bits: [high: number, low: number];
}

export const range = (length: number) => Array.from({ length }, (_, i) => i);
export const ascii = (text: string) => Array.from(text, (c) => c.charCodeAt(0));
const uint16 = (value: number) => [value >> 8, value & 0xff];
const binary = (value: number, length: number) => value.toString(2).padStart(length, '0');
const grid = (columns: number, rows: number) =>
  range(Math.ceil(rows)).flatMap((y) => range(Math.ceil(columns)).map((x) => [x, y]));

const zigzag = grid(8, 8).sort(
  ([x, y], [u, v]) => x + y - (u + v) || ((x + y) % 2 ? y - v : x - u),
);
// In the Huffman tables, every pair of a run and a size has an 8-bit code.
const symbols = grid(12, 16).map(([size, run]) => run * 16 + size);
const huffmanTable = [...range(16).map((i) => (i === 7 ? symbols.length : 0)), ...symbols];

export function segment(marker: number, body: number[]): number[] {
  return [0xff, marker, ...uint16(body.length + 2), ...body];
}

export function buildJpeg(spec: JpegSpec): Uint8Array {
  const { width, height, progressive, restartInterval, sampling = [1, 1], extra = [] } = spec;
  const components = range(spec.samples(0, 0).length);
  const ids = spec.ids ?? components.map((c) => c + 1);
  const scans: Scan[] = progressive
    ? [
        { components, first: 0, last: 0, bits: [0, 1] },
        ...components.flatMap((c): Scan[] => [
          { components: [c], first: 1, last: 5, bits: [0, 0] },
          { components: [c], first: 6, last: 63, bits: [0, 0] },
        ]),
        { components, first: 0, last: 0, bits: [1, 0] },
      ]
    : [{ components, first: 0, last: 63, bits: [0, 0] }];
  const layout = ids.flatMap((id, c) => [id, c === 0 ? sampling[0] * 16 + sampling[1] : 0x11, 0]);
  const parts = [
    [0xff, 0xd8],
    ...extra,
    segment(0xdb, [0, ...range(64).fill(1)]),
    segment(progressive ? 0xc2 : 0xc0, [
      8,
      ...uint16(height),
      ...uint16(width),
      ids.length,
      ...layout,
    ]),
    segment(0xc4, [0x00, ...range(16).map((i) => (i === 7 ? 12 : 0)), ...range(12)]),
    segment(0xc4, [0x10, ...huffmanTable]),
    restartInterval ? segment(0xdd, uint16(restartInterval)) : [],
    ...scans.flatMap((scan) => {
      const selectors = scan.components.flatMap((c) => [ids[c], 0]);
      const band = [scan.first, scan.last, scan.bits[0] * 16 + scan.bits[1]];
      return [segment(0xda, [scan.components.length, ...selectors, ...band]), scanData(spec, scan)];
    }),
    [0xff, 0xd9],
  ];
  return Uint8Array.from(parts.flat());
}

function scanData(spec: JpegSpec, scan: Scan): number[] {
  const [across, down] = spec.sampling ?? [1, 1];
  const lumaAlone = scan.components.join() === '0';
  const [unitX, unitY] = lumaAlone ? [1, 1] : [across, down];
  const units = grid(spec.width / 8 / unitX, spec.height / 8 / unitY);
  const interval = spec.restartInterval ?? units.length;

  return range(Math.ceil(units.length / interval)).flatMap((index) => {
    const previousDc = [0, 0, 0, 0];
    let bits = '';
    for (const [column, row] of units.slice(index * interval, (index + 1) * interval)) {
      for (const c of scan.components) {
        const [stepX, stepY] = c === 0 ? [1, 1] : [across, down];
        for (const [blockX, blockY] of c === 0 ? grid(unitX, unitY) : [[0, 0]]) {
          const block = transform((x, y) => {
            const pixelX = (column * unitX + blockX) * 8 + x * stepX;
            const pixelY = (row * unitY + blockY) * 8 + y * stepY;
            return spec.samples(
              Math.min(pixelX, spec.width - 1),
              Math.min(pixelY, spec.height - 1),
            )[c];
          });
          const dc = block[0] >> scan.bits[1];
          if (scan.first === 0) bits += scan.bits[0] ? dc & 1 : code(0, dc - previousDc[c]);
          previousDc[c] = dc;
          bits += codeRuns(block.slice(Math.max(scan.first, 1), scan.last + 1));
        }
      }
    }
    const bytes = (bits.match(/.{1,8}/g) ?? []).map((byte) => parseInt(byte.padEnd(8, '1'), 2));
    const restart = index === 0 ? [] : [0xff, 0xd0 + ((index - 1) % 8)];
    return [...restart, ...bytes.flatMap((byte) => (byte === 0xff ? [0xff, 0] : [byte]))];
  });
}

/** The cosine transform of an 8×8 block, in zigzag order. */
function transform(sample: (x: number, y: number) => number): number[] {
  const basis = (frequency: number, at: number) =>
    frequency === 0 ? Math.SQRT1_2 / 2 : Math.cos(((2 * at + 1) * frequency * Math.PI) / 16) / 2;
  const block = grid(8, 8).map(([x, y]) => [x, y, sample(x, y) - 128]);
  return zigzag.map(([u, v]) =>
    Math.round(block.reduce((sum, [x, y, value]) => sum + value * basis(u, x) * basis(v, y), 0)),
  );
}

function codeRuns(coefficients: number[]): string {
  let bits = '';
  let run = 0;
  for (const value of coefficients) {
    if (value === 0) {
      run++;
    } else {
      bits += code(15, 0).repeat(run >> 4) + code(run & 15, value);
      run = 0;
    }
  }
  return run > 0 ? bits + code(0, 0) : bits;
}

function code(run: number, value: number): string {
  const size = 32 - Math.clz32(Math.abs(value));
  const magnitude = size === 0 ? '' : binary(value < 0 ? value + 2 ** size - 1 : value, size);
  return binary(symbols.indexOf(run * 16 + size), 8) + magnitude;
}
