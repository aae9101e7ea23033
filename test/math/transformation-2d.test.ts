import fc from 'fast-check';
import { transformation2D } from 'mortise';
import { describe, expect, it } from 'vitest';
import { mat4 } from 'wgpu-matrix';
import { failure } from '../support/errors.js';
import { difference } from '../support/pictures.js';

fc.configureGlobal({ seed: 1 });

describe('transformation2D', () => {
  it("gives D3DX's matrix", () => {
    const matrix = transformation2D({
      scaleCenter: [9, -5],
      scaleRotation: (5 * Math.PI) / 4,
      scale: [12, -3],
      rotationCenter: { x: 3, y: 4 },
      rotation: Math.PI / 3,
      translation: [-6, 7],
    });
    const rows = [
      [-4.245192, 7.647113, 0, 0],
      [-0.147116, 8.745192, 0, 0],
      [0, 0, 1, 0],
      [45.265373, -13.401899, 0, 1],
    ];
    expect(difference(matrix, rows.flat())).toBeLessThan(5e-5);
  });

  it('is the product of its steps', () => {
    const number = fc.double({ min: -5, max: 5, noNaN: true });
    const pair = fc.tuple(number, number);
    const points = { scale: pair, scaleCenter: pair, rotationCenter: pair, translation: pair };
    const move = ([x, y], sign = 1) => mat4.translation([x * sign, y * sign, 0]);
    fc.assert(
      fc.property(fc.record({ ...points, scaleRotation: number, rotation: number }), (options) => {
        const product = [
          move(options.scaleCenter, -1),
          mat4.rotationZ(-options.scaleRotation),
          mat4.scaling([...options.scale, 1]),
          mat4.rotationZ(options.scaleRotation),
          move(options.scaleCenter),
          move(options.rotationCenter, -1),
          mat4.rotationZ(options.rotation),
          move(options.rotationCenter),
          move(options.translation),
        ].reduce((before, step) => mat4.multiply(step, before));
        expect(difference(transformation2D(options), product)).toBeLessThan(1e-4);
      }),
    );
  });

  it('changes nothing for what is left out, and fills the whole destination', () => {
    const out = new Float32Array(16).fill(7);
    expect(transformation2D({ scale: 2 }, out)).toBe(out);
    expect(difference(out, mat4.scaling([2, 2, 1]))).toBe(0);
    expect(difference(transformation2D(), mat4.identity())).toBe(0);
  });

  it('refuses a misspelt option and half a point', () => {
    expect(() => transformation2D({ angle: 1 } as never)).toThrow(failure('unknown-name', 'angle'));
    expect(() => transformation2D({ scale: [2] })).toThrow(failure('invalid-argument', '[2]'));
  });
});
