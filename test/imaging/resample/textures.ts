import type { PlainFormat, TextureData, TextureShape } from 'mortise/imaging';

export const ARRAYS = {
  rgba8unorm: Uint8Array,
  rgba8snorm: Int8Array,
  rgba16unorm: Uint16Array,
  rgba32float: Float32Array,
};
export const ONES = { rgba8unorm: 255, rgba8snorm: 127, rgba16unorm: 65535, rgba32float: 1 };
export const FORMATS = Object.keys(ARRAYS) as PlainFormat[];

/** A texture of one level, from the stored RGBA of each texel. `z` counts slices, or faces. */
export function textureOf(
  given: Partial<TextureData> & Pick<TextureShape, 'width'>,
  colorAt: (x: number, y: number, z: number) => number[],
): TextureData {
  const { width, height = 1, depth = 1, layers = 1, format = 'rgba8unorm' } = given;
  const { dimension = depth > 1 ? '3d' : '2d', srgb = false, premultiplied = false } = given;
  const count = width * height * depth * layers * (dimension === 'cube' ? 6 : 1);
  const data = new ARRAYS[format](count * 4);
  for (let at = 0; at < count; at++) {
    const line = Math.floor(at / width);
    data.set(colorAt(at % width, line % height, Math.floor(line / height)), at * 4);
  }
  return { dimension, width, height, depth, layers, format, srgb, premultiplied, levels: [data] };
}

/** Repeatable fractions from 0 to 1. */
export function randoms(seed: number): () => number {
  return () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

/** Random colours, of which a third are transparent. */
export function noise(given: Parameters<typeof textureOf>[0], seed: number): TextureData {
  const next = randoms(seed);
  const one = ONES[given.format ?? 'rgba8unorm'];
  return textureOf(given, () =>
    [next(), next(), next(), next() < 1 / 3 ? 0 : next()].map((value) => value * one),
  );
}

export function channel(data: ArrayLike<number>, index: number): number[] {
  return Array.from(data).filter((_, at) => at % 4 === index);
}

export function mean(values: number[]): number {
  return values.reduce((sum, value) => sum + value) / values.length;
}
