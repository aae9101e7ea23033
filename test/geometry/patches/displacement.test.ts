import {
  createBox,
  createDisplacement,
  createNPatches,
  createPatchGrid,
  tessellate,
} from 'mortise/geometry';
import { expect, it } from 'vitest';
import { distance, unit, vectorOf, verticesOf } from './support.js';

const picture = (width, heights) => ({
  width,
  height: heights.length / width,
  data: Float32Array.from(heights.flatMap((height) => [height, 2 * height, 0, 1])),
});
const position = Float32Array.of(0, 0, 0, 1, 0, 0, 0, 0, 1, 1, 0, 1);
const floor = (uv0?) =>
  createPatchGrid({ attributes: { position, uv0 } }, { degree: 1, columns: 2 });

/** The heights along the floor's far edge, from left to right. */
function profile(patches, source, options, detail) {
  const { mesh } = tessellate(patches, {
    ...detail,
    displacement: createDisplacement(source, options),
  });
  const points = verticesOf(mesh).map((vertex) => vectorOf(mesh.attributes.position, vertex));
  return points
    .filter(([, , z]) => z === 0)
    .sort(([a], [b]) => a - b)
    .map(([, y]) => +y.toFixed(5));
}

it.each([
  [{}, [2, 0, 2, 4, 2, 0, 2, 4, 2]],
  [{ address: 'clamp' }, [0, 0, 0, 0, 0, 0, 2, 4, 4]],
  [{ address: 'mirror' }, [4, 4, 2, 0, 0, 0, 2, 4, 4]],
  [{ filter: 'nearest' }, [0, 0, 4, 4, 0, 0, 4, 4, 0]],
  [{ channel: 'green', scale: -0.5, bias: 1 }, [-1, 1, -1, -3, -1, 1, -1, -3, -1]],
])('reads heights from u = −1 to 1 with %o', (options, expected) => {
  const patches = floor(Float32Array.of(-1, 0, 1, 0, -1, 1, 1, 1));
  expect(profile(patches, picture(2, [0, 4]), options, { level: 8 })).toEqual(expected);
});

it('reads mip log₂(maxLevel / level), and only when adaptive', () => {
  const levels = [picture(4, Array(16).fill(0)), picture(2, [1, 1, 1, 1]), picture(1, [2])].map(
    ({ data }) => data,
  );
  const texture = {
    dimension: '2d',
    width: 4,
    height: 4,
    depth: 1,
    layers: 1,
    format: 'rgba32float',
    levels,
  };
  const at = (level, options = {}) =>
    profile(floor(), texture, options, { vector: [0, 0, 0, level], maxLevel: 8 })[0];
  expect([at(8), at(4), at(2), at(1)]).toEqual([0, 1, 2, 2]);
  expect(at(3)).toBeCloseTo(Math.log2(8 / 3), 4);
  expect([
    at(3, { mipFilter: 'nearest' }),
    at(3, { mipFilter: 'none' }),
    at(8, { mipBias: 0.5 }),
  ]).toEqual([1, 0, 0.5]);
  expect(profile(floor(), texture, {}, { level: 2 })).toEqual([0, 0, 0]);
});

it('makes mips for a picture with none', () => {
  expect(
    profile(floor(), picture(2, [0, 4]), { address: 'clamp' }, { vector: [0, 0, 0, 2] }),
  ).toEqual([2, 2, 2]);
});

it('turns normals to the displaced surface, and keeps creases', () => {
  const displacement = createDisplacement(picture(2, [0, 1]), { address: 'clamp' });
  const { mesh } = tessellate(floor(), { level: 8, displacement });
  const middle = verticesOf(mesh).filter((vertex) => mesh.attributes.position[vertex * 3] === 0.5);
  expect(middle).toHaveLength(9);
  for (const vertex of middle) {
    expect(distance(vectorOf(mesh.attributes.normal, vertex), unit([-2, 1, 0]))).toBeLessThan(1e-6);
  }

  const level = createDisplacement(picture(1, [0]));
  const { normal } = tessellate(createNPatches(createBox()), { level: 2, displacement: level }).mesh
    .attributes;
  expect(new Set(normal.map(Math.abs))).toEqual(new Set([0, 1]));
});

it('names what is wrong', () => {
  const flat = picture(1, [0]);
  expect(() => createDisplacement(flat, { scale: NaN })).toThrow('scale');
  expect(() => createDisplacement(flat, { address: 'wrap' })).toThrow('repeat, mirror, clamp');
  expect(() => createDisplacement(picture(2, [0, NaN]))).toThrow('height at (1, 0)');
  expect(() => tessellate(floor(), { level: 1, displacement: flat })).toThrow('createDisplacement');
  expect(() =>
    tessellate(floor(), { level: 1, displacement: createDisplacement(flat, { uv: 'uv1' }) }),
  ).toThrow('no uv1');
});
