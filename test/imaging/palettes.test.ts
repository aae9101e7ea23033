import { expandPalette, generateMips, mapToPalette } from 'mortise/imaging';
import { describe, expect, it } from 'vitest';
import { failure } from '../support/errors.js';
import { solid } from '../support/pictures.js';
import { mean, noise } from './resample/textures.js';

const grays = (...values: number[]) => Uint8Array.from(values.flatMap((v) => [v, v, v, 255]));

describe('palettes', () => {
  it('are opaque white past their end', () => {
    const indexed = { width: 2, height: 1, indices: Uint8Array.of(1, 200), palette: grays(3, 9) };
    expect(expandPalette(indexed)).toEqual({ width: 2, height: 1, data: grays(9, 255) });
  });

  it.each([false, true])('keep all 256 of their own colours (dither %s)', (dither) => {
    const palette = noise({ width: 256 }, 4).levels[0] as Uint8Array;
    const indexed = {
      width: 16,
      height: 16,
      indices: new Uint8Array(256).map((_, at) => at),
      palette,
    };
    expect(mapToPalette(expandPalette(indexed), { palette, dither })).toEqual(indexed);
  });

  it('give the nearest colour, or with dither a mix of near ones that has its mean', () => {
    const palette = grays(0, 64, 128, 255);
    const shown = (dither: boolean) =>
      [...mapToPalette(solid([80, 80, 80, 255], 4), { palette, dither }).indices].map(
        (at) => palette[at * 4],
      );
    expect(new Set(shown(false))).toEqual(new Set([64]));
    expect(new Set(shown(true))).toEqual(new Set([64, 128]));
    expect(mean(shown(true))).toBe(80);
  });

  it('match a transparent texel to a transparent entry, whatever its colour', () => {
    const palette = Uint8Array.of(255, 255, 255, 255, 0, 0, 0, 0);
    expect([...mapToPalette(solid([255, 255, 255, 0]), { palette }).indices]).toEqual([1]);
  });

  it('let an indexed volume have mips', () => {
    const palette = grays(0, 100, 200);
    const shape = { dimension: '3d', width: 2, height: 1, depth: 2, layers: 1 } as const;
    const volume = { ...shape, srgb: false, premultiplied: false, palette };
    const top = Uint8Array.of(0, 2, 2, 0);
    const mips = mapToPalette(generateMips(expandPalette({ ...volume, levels: [top] })), {
      palette,
    });
    expect(mips).toEqual({ ...volume, levels: [top, Uint8Array.of(1)] });
  });

  it('refuse a wrong length', () => {
    const indexed = { width: 2, height: 2, indices: new Uint8Array(3), palette: grays(0) };
    expect(() => expandPalette(indexed)).toThrow(failure('invalid-argument', 'Uint8Array of 4'));
    for (const palette of [0, 3, 1028].map((length) => new Uint8Array(length))) {
      const run = () => mapToPalette(solid([0, 0, 0, 0]), { palette });
      expect(run).toThrow(failure('invalid-argument', '1 to 256 RGBA'));
    }
  });
});
