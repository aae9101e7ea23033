import fc from 'fast-check';
import { expect, it } from 'vitest';
import { RangeAllocator } from '../../../src/renderers/meshes/range-allocator.js';

it('never deals out a word twice, refuses only when no gap fits, and joins all again', () => {
  const steps = fc.array(fc.tuple(fc.boolean(), fc.integer({ min: 1, max: 30 })), {
    maxLength: 60,
    size: 'max',
  });
  fc.assert(
    fc.property(steps, (all) => {
      const ranges = new RangeAllocator(100);
      const words = Array(100).fill('.');
      const held: number[][] = [];
      for (const [takes, number] of all) {
        if (takes) {
          const start = ranges.take(number);
          expect(start).toBe(words.join('').indexOf('.'.repeat(number)));
          if (start < 0) continue;
          words.fill('x', start, start + number);
          held.push([start, number]);
        } else if (held.length > 0) {
          const [[start, length]] = held.splice(number % held.length, 1);
          words.fill('.', start, start + length);
          ranges.giveBack(start, length);
        }
        expect(ranges.empty).toBe(held.length === 0);
      }
    }),
  );
});
