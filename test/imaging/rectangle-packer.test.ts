import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { RectanglePacker } from '../../src/imaging/rectangle-packer.js';
import { failure } from '../support/errors.js';

fc.configureGlobal({ seed: 1 });

describe('the rectangle packer', () => {
  it('keeps rectangles on the page and apart', () => {
    const side = fc.integer({ min: 1, max: 30 });
    fc.assert(
      fc.property(fc.array(fc.tuple(side, side), { minLength: 30, maxLength: 80 }), (sizes) => {
        const packer = new RectanglePacker(64, 48);
        const taken = new Uint8Array(64 * 48);
        for (const [width, height] of sizes) {
          const place = packer.add(width, height);
          if (!place) continue;
          expect(place.x + width).toBeLessThanOrEqual(packer.usedWidth);
          expect(place.y + height).toBeLessThanOrEqual(packer.usedHeight);
          for (let y = place.y; y < place.y + height; y++) {
            for (let x = place.x; x < place.x + width; x++) taken[y * 64 + x]++;
          }
        }
        expect(Math.max(...taken)).toBe(1);
        expect(packer.usedWidth).toBeLessThanOrEqual(64);
        expect(packer.usedHeight).toBeLessThanOrEqual(48);
      }),
    );
  });

  it('fills a page exactly, and again once cleared', () => {
    const packer = new RectanglePacker(32, 24);
    const fill = () => Array.from({ length: 13 }, () => packer.add(8, 8)).filter(Boolean).length;
    expect(fill()).toBe(12);
    expect(packer.add(0, 5)).toEqual({ x: 0, y: 0 });
    packer.clear();
    expect(fill()).toBe(12);
  });

  it('still takes a small rectangle after refusing a large one', () => {
    const packer = new RectanglePacker(10, 10);
    packer.add(7, 10);
    expect(packer.add(4, 1)).toBeUndefined();
    expect(packer.add(3, 10)).toEqual({ x: 7, y: 0 });
  });

  it('refuses a size that is not whole', () => {
    expect(() => new RectanglePacker(8, 8).add(1.5, NaN)).toThrow(
      failure('invalid-argument', '1.5×NaN'),
    );
  });
});
