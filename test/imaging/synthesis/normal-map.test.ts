import { fillTexture, normalMap, type NormalMapOptions, type Picture } from 'mortise/imaging';
import { describe, expect, it } from 'vitest';
import { failure } from '../../support/errors.js';
import { difference, paint } from '../../support/pictures.js';

function floats(rows: number[][]): Picture {
  const data = Float32Array.from(rows.flat().flatMap((height) => [height, 0, 0, 1]));
  return { width: rows[0].length, height: rows.length, data };
}

const exact = (source, options: NormalMapOptions = {}) =>
  normalMap(source, { format: 'rgba32float', ...options }).levels[0];

/** The D3DX formulas, term by term. */
function expected({ width, height, data }, options: NormalMapOptions) {
  const { channel = 'red', amplitude = 1, green, invertSign, occlusion } = options;
  const { mirror, mirrorU = mirror, mirrorV = mirror } = options;
  const edge = (at, size, mirrors) =>
    at < 0 ? (mirrors ? 0 : size - 1) : at < size ? at : mirrors ? at - 1 : 0;
  const h = (x, y) => {
    const at = (edge(y, height, mirrorV) * width + edge(x, width, mirrorU)) * 4;
    const [r, g, b, a] = data.subarray(at, at + 4);
    const luminance = 0.2125 * r + 0.7154 * g + 0.0721 * b;
    return { red: r, green: g, blue: b, alpha: a, luminance }[channel] / 255;
  };
  const sum = (term) => term(-1) + term(0) + term(1);
  return Array.from({ length: width * height }, (_, at) => {
    const [x, y] = [at % width, Math.floor(at / width)];
    const gx = (amplitude / 6) * sum((k) => h(x - 1, y + k) - h(x + 1, y + k));
    const gy = (amplitude / 6) * sum((k) => h(x + k, y - 1) - h(x + k, y + 1));
    const length = Math.hypot(gx, gy, 1) * (invertSign ? -1 : 1);
    const rise = (amplitude / 8) * sum((j) => sum((k) => Math.max(h(x + j, y + k) - h(x, y), 0)));
    const alpha = occlusion ? 1 - rise / Math.hypot(1, rise) : 1;
    return [gx / length, (green === 'down' ? gy : -gy) / length, 1 / length, alpha];
  }).flat();
}

const noise = (width, height) =>
  paint(width, height, (x, y) => [3, 5, 7, 11].map((n) => ((x + 2) * 37 * n + y * y * 91) % 256));

describe('normalMap', () => {
  const example = floats([
    [0, 0.25, 0.5],
    [0, 0.25, 0.5],
    [0, 0.25, 1],
  ]);
  const center = (options: NormalMapOptions) => [
    ...normalMap(example, { amplitude: 3, ...options }).levels[0].subarray(16, 20),
  ];

  it("gives D3DX's values, whose green points down", () => {
    const options = { green: 'down', occlusion: true } as const;
    expect(center(options)).toEqual([39, 105, 216, 147]);
    const normal = center({ ...options, format: 'rgba32float' });
    expect(difference(normal, [-0.6963, -0.1741, 0.6963, 0.5756])).toBeLessThan(1e-4);
  });

  it('points green up by default, and biases only unsigned formats', () => {
    expect(center({})).toEqual([39, 150, 216, 255]);
    expect(center({ format: 'rgba8snorm' })).toEqual([-88, 22, 88, 127]);
    expect(center({ format: 'rgba16unorm' })).toEqual([9951, 38472, 55584, 65535]);
  });

  it.each<NormalMapOptions>([
    {},
    { channel: 'green', mirrorU: true, amplitude: 9 },
    { channel: 'blue', mirror: true, mirrorU: false, green: 'down' },
    { channel: 'alpha', invertSign: true, occlusion: true },
    { channel: 'luminance', mirror: true, occlusion: true, amplitude: 4 },
  ])('follows the formulas with %o, down to one texel a side', (options) => {
    for (const source of [noise(7, 5), noise(1, 4), noise(4, 1), noise(2, 2), noise(1, 1)]) {
      expect(difference(exact(source, options), expected(source, options))).toBeLessThan(1e-6);
    }
  });

  it('keeps slopes that 8 bits would lose', () => {
    const ramp = [30000, 30001, 30002].flatMap((height) => [height, 0, 0, 0]);
    const shorts = { width: 3, height: 1, data: Uint16Array.from(ramp) };
    expect(exact(shorts, { amplitude: 65535 })[4]).toBeCloseTo(-Math.SQRT1_2, 6);
    expect(exact(floats([[-900, -899, -898]]))[4]).toBeCloseTo(-Math.SQRT1_2, 6);
  });

  it('reads −128 as −1', () => {
    const data = Int8Array.from([-128, 0, 127].flatMap((height) => [height, 0, 0, 0]));
    expect(exact({ width: 3, height: 1, data })[4]).toBeCloseTo(-Math.SQRT1_2, 6);
  });

  it('takes a negative amplitude for upside-down heights, occlusion included', () => {
    const source = noise(5, 4);
    const negative = { ...source, data: source.data.map((value) => 255 - value) };
    const dents = exact(source, { amplitude: -3, occlusion: true });
    expect(difference(dents, exact(negative, { amplitude: 3, occlusion: true }))).toBeLessThan(
      1e-6,
    );
  });

  it('does each face of the top level alone, and marks the result as plain values', () => {
    const shape = { width: 4, dimension: 'cube', levels: 'all', srgb: true } as const;
    const cube = fillTexture(shape, ([x, y, z]) => [(x * y + z + 2) / 4, 0, 0]);
    const normals = normalMap(cube);
    expect(normals).toMatchObject({ dimension: 'cube', srgb: false, levels: { length: 1 } });
    const face = { width: 4, height: 4, data: cube.levels[0].slice(128, 192) };
    expect(normals.levels[0].slice(128, 192)).toEqual(normalMap(face, { mirror: true }).levels[0]);
  });

  it('decodes blocks', () => {
    // Its two ends, 255 and 0, in alternate columns.
    const block = Uint8Array.of(255, 0, 0x08, 0x82, 0x20, 0x08, 0x82, 0x20);
    const stripes = paint(4, 4, (x) => [x % 2 ? 0 : 255, 0, 0, 255]);
    const blocks = { ...normalMap(stripes), format: 'bc4-r-unorm', levels: [block] };
    expect(exact(blocks, { mirrorU: true })).toEqual(exact(stripes, { mirrorU: true }));
  });

  it.each([
    [{ strength: 2 }, failure('unknown-name', 'amplitude')],
    [{ channel: '__proto__' }, failure('unknown-name', 'luminance')],
    [{ mirror: 'u' }, failure('invalid-argument', 'true or false')],
    [{ green: 'opengl' }, failure('unknown-name', 'up, down')],
    [{ format: 'bc5-rg-unorm' }, failure('unknown-name', 'rgba8snorm')],
    [{ amplitude: NaN }, failure('invalid-argument', 'amplitude')],
  ])('refuses %o', (options, error) => {
    expect(() => normalMap(example, options as never)).toThrow(error);
  });

  it('says where a height is not finite, and minds no other channel', () => {
    const source = floats([[0, 0, NaN]]);
    expect(() => normalMap(source)).toThrow(failure('invalid-argument', '(2, 0)'));
    expect([...normalMap(source, { channel: 'green' }).levels[0]].slice(8)).toEqual([
      128, 128, 255, 255,
    ]);
  });
});
