import fc from 'fast-check';
import { shAdd, shDot, shEvaluate, shRotate, shScale } from 'mortise/radiance';
import { describe, expect, it } from 'vitest';
import { mat3, mat4, quat, vec3 } from 'wgpu-matrix';
import { failure } from '../../support/errors.js';
import { basisAt, channelsOf, dot, expectNear, integrate, ORDERS, unit } from './reference.js';

const invalid = (text) => failure('invalid-argument', text);
const noise = (length, seed = 1) =>
  Float32Array.from({ length }, (_, at) => Math.sin(at * at + seed));
/** Small whole numbers, so that axes and half turns come up often. */
const units = (length) =>
  fc
    .array(fc.integer({ min: -3, max: 3 }), { minLength: length, maxLength: length })
    .filter((parts) => parts.some(Boolean))
    .map(unit);

describe('shEvaluate', () => {
  it("gives D3DX's values, for a direction that is not of length 1", () => {
    const expected = [
      0.282094806, -0.977205038, 1.46580756, -0.488602519, 2.18509698, -6.55529118, 8.20018101,
      -3.27764559, -1.63882279, 1.18008721, 17.343668, -40.2200317, 47.0202179, -20.1100159,
      -13.0077515, 6.49047947, -15.0200577, 10.6207848, 117.325661, -240.85675, 271.657288,
      -120.428375, -87.9942474, 58.4143143, -4.38084984, 24.9425201, -149.447693, 78.2781296,
      747.791748, -1427.68787, 1574.61914, -713.843933, -560.843811, 430.529724, -43.5889091,
      -26.911665,
    ];
    for (const order of ORDERS) {
      const ratios = shEvaluate(order, [1, 2, 3]).map((value, at) => value / expected[at]);
      expectNear(ratios, new Array(order * order).fill(1));
    }
  });

  it('agrees with the associated Legendre functions', () => {
    const agrees = (direction) =>
      expectNear(shEvaluate(6, direction, new Float64Array(36)), basisAt(6, direction), 1e-12);
    fc.assert(fc.property(units(3), agrees), { seed: 1 });
  });

  it('is orthonormal', () => {
    const products = integrate((direction) => {
      const basis = [...shEvaluate(6, direction)];
      return basis.flatMap((a) => basis.map((b) => a * b));
    });
    const identity = products.map((_, at) => Number(at % 37 === 0));
    expectNear(products, identity, 1e-4);
  });

  it('refuses a bad order, direction or output', () => {
    for (const order of [1, 7, 2.5, NaN]) {
      expect(() => shEvaluate(order, [0, 0, 1])).toThrow(invalid('from 2 to 6'));
    }
    expect(() => shEvaluate(2, [0, 1])).toThrow(invalid('three finite numbers'));
    expect(() => shEvaluate(3, [0, 0, 1], new Float32Array(4))).toThrow(invalid('9 or more'));
  });
});

describe('shRotate', () => {
  const expectMoved = (light, turned, from, to) => {
    const order = Math.sqrt(light.length / 3);
    const colorAt = (of, way) => channelsOf(of).map((part) => dot(part, basisAt(order, unit(way))));
    expectNear(colorAt(turned, to), colorAt(light, from), 2e-5);
  };

  it('takes light from d to rotation × d, for a quaternion and each kind of matrix', () => {
    const property = fc.property(fc.constantFrom(...ORDERS), units(4), units(3), (order, q, d) => {
      const light = noise(3 * order * order);
      const padded = mat3.fromQuat(q);
      const placed = mat4.scale(mat4.setTranslation(mat4.fromQuat(q), [4, 5, 6]), [2, 3, 0.5]);
      const packed = padded.filter((_, at) => at % 4 < 3);
      for (const rotation of [q, q.map((part) => part * -3), padded, packed, placed]) {
        expectMoved(light, shRotate(light, rotation), d, vec3.transformQuat(d, q));
      }
    });
    fc.assert(property, { seed: 2, numRuns: 150 });
  });

  it('follows a matrix that mirrors', () => {
    const light = noise(108);
    const matrix = mat4.scale(mat4.axisRotation([1, 2, 3], 1), [1, -1, 1]);
    const from = [0.3, -0.5, 0.8];
    expectMoved(light, shRotate(light, matrix), from, vec3.transformMat4(from, matrix));
  });

  it('turns one channel, and in place, and stays exact for a tiny tilt', () => {
    const light = noise(108);
    const turn = quat.fromAxisAngle(unit([1, 2, 3]), 2);
    const expected = shRotate(light, turn);
    expect(shRotate(light.slice(36, 72), turn)).toEqual(expected.slice(36, 72));
    expect(shRotate(light, turn, light)).toBe(light);
    expect(light).toEqual(expected);
    expectNear(shRotate(light, [1e-12, 0, 0, 1]), light, 1e-7);
  });

  it('refuses what is no rotation, and arrays of the wrong length', () => {
    for (const rotation of [[0, 0, 0, 0], [0, 1, 0], [NaN, 0, 0, 1], mat4.scaling([1, 0, 1])]) {
      expect(() => shRotate(noise(9), rotation)).toThrow(invalid('The rotation of shRotate'));
    }
    expect(() => shRotate(noise(10), [0, 0, 0, 1])).toThrow(invalid('not 10'));
    expect(() => shRotate(noise(9), [0, 0, 0, 1], noise(27))).toThrow(invalid('must be 9'));
  });
});

describe('arithmetic', () => {
  it('adds and scales', () => {
    expect([...shAdd([1, 2, 3, 4], [4, 4, 4, -4])]).toEqual([5, 6, 7, 0]);
    expect([...shScale([1, 2, 3, 4], 0.5)]).toEqual([0.5, 1, 1.5, 2]);
    const light = new Float32Array(12).fill(2);
    shScale(light, [1, 2, 3], light);
    expect([...light]).toEqual([2, 2, 2, 2, 4, 4, 4, 4, 6, 6, 6, 6]);
    expect(() => shAdd(light, noise(4))).toThrow(invalid('12 and 4'));
    expect(() => shScale(light, [1, 2])).toThrow(invalid('one for each channel'));
  });

  it('gives the integral of a product, across orders and channels', () => {
    const [light, transfer] = [noise(75), noise(9, 2)];
    const [expected] = integrate((direction) => [
      dot(channelsOf(light)[2], basisAt(5, direction)) * dot(transfer, basisAt(3, direction)),
    ]);
    expect(shDot(light, transfer, 2)).toBeCloseTo(expected, 4);
    expect(shDot(transfer, light, 2)).toBeCloseTo(expected, 4);
    expect(shDot([1, 2, 3, 4], [1, 1, 1, 2])).toBe(14);
    expect(() => shDot(light, transfer)).toThrow(invalid('0, 1 or 2'));
  });
});
