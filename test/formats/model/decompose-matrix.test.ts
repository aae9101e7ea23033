import fc from 'fast-check';
import { expect, it } from 'vitest';
import { decomposeMatrix, unitRotation } from '../../../src/formats/model/decompose-matrix.js';
import { composeMatrix } from '../../../src/formats/model/matrices.js';

it('a decomposed matrix composes to itself, even if mirrored, flattened or half turned', () => {
  const n = fc.integer({ min: -3, max: 3 });
  const transforms = fc.record({
    translation: fc.tuple(n, n, n),
    rotation: fc.tuple(n, n, n, n).map(unitRotation),
    scale: fc.tuple(n, n, n),
  });
  const property = fc.property(transforms, (transform) => {
    const matrix = composeMatrix(transform);
    const errors = composeMatrix(decomposeMatrix(matrix)).map((value, i) => value - matrix[i]);
    expect(Math.hypot(...errors)).toBeLessThan(1e-12);
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});
