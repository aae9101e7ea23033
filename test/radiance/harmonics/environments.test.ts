import { shFromCube, shFromPanorama } from 'mortise/radiance';
import { describe, expect, it } from 'vitest';
import { panoramaOf } from '../../renderers/environment/brute-force.js';
import { failure } from '../../support/errors.js';
import { toSrgb } from '../../support/srgb.js';
import { expectNear, ORDERS, projectLight, unit } from './reference.js';

const invalid = (text) => failure('invalid-argument', text);
/** It has light in every band, and no symmetry. */
const sky = (direction) => {
  const [x, y, z] = unit(direction);
  return [((x + 2 * y + 3 * z + 4) / 8) ** 5, 0.5 + x * y * z + 0.2 * z, 0.5 + 0.4 * x ** 3 * y];
};
const picture = (width, height, colorAt) => {
  const texels = Array.from({ length: width * height }, (_, at) => [
    ...colorAt(at % width, Math.floor(at / width)),
    1,
  ]);
  return { width, height, data: Float32Array.from(texels.flat()) };
};
const asBytes = (floats) => ({
  ...floats,
  data: Uint8Array.from(floats.data, (light) => toSrgb(light) + 0.5),
});
/** As WebGPU lays them out. */
const facesOf = (size, colorAt) =>
  [
    (u, v) => [1, -v, -u],
    (u, v) => [-1, -v, u],
    (u, v) => [u, 1, v],
    (u, v) => [u, -1, -v],
    (u, v) => [u, -v, 1],
    (u, v) => [-u, -v, -1],
  ].map((towards) =>
    picture(size, size, (x, y) => colorAt(towards((2 * x + 1) / size - 1, (2 * y + 1) / size - 1))),
  );
const cubeOf = (faces) => ({
  ...{ dimension: 'cube', width: faces[0].width, height: faces[0].width, depth: 1, layers: 1 },
  ...{ format: 'rgba32float', srgb: false, premultiplied: false },
  levels: [Float32Array.from(faces.flatMap(({ data }) => [...data]))],
});

describe('environments', () => {
  // The skybox's own test paints its panoramas and faces in just these ways.
  const panorama = panoramaOf(sky, 128);
  const faces = facesOf(48, sky);

  it.each(ORDERS)('projects a panorama, six faces and a cube at order %i', (order) => {
    const expected = projectLight(order, sky);
    expectNear(shFromPanorama(panorama, { order }), expected, 1e-3);
    expectNear(shFromCube(faces, { order }), expected, 1e-3);
    expectNear(shFromCube(cubeOf(faces), { order }), expected, 1e-3);
  });

  it('decodes bytes as sRGB, unless told not to', () => {
    const expected = projectLight(3, sky);
    expectNear(shFromPanorama(asBytes(panorama), { order: 3 }), expected, 2e-3);
    expectNear(shFromCube(faces.map(asBytes), { order: 3 }), expected, 2e-3);
    const grey = { width: 1, height: 1, data: Uint16Array.of(13_107, 13_107, 13_107, 0) };
    const linear = projectLight(2, () => [0.2, 0.2, 0.2]);
    expectNear(shFromPanorama(grey, { order: 2, srgb: false }), linear);
  });

  it('integrates over whole texels, however large', () => {
    const white = () => [1, 1, 1];
    expectNear(shFromCube(facesOf(1, white), { order: 6 }), projectLight(6, white), 1e-3);
    const half = (axis) => projectLight(6, white, axis, Math.PI / 2);
    const right = picture(2, 1, (x) => [x, x, x]);
    const bottom = picture(1, 2, (_, y) => [y, y, y]);
    expectNear(shFromPanorama(right, { order: 6 }), half([0, 0, 1]), 1e-4);
    expectNear(shFromPanorama(bottom, { order: 6 }), half([0, -1, 0]), 1e-4);
    const above = facesOf(2, ([, y]) => new Array(3).fill(Number(y > 0)));
    expectNear(shFromCube(above, { order: 6 }), half([0, 1, 0]), 1e-3);
  });

  it('says what is wrong with a source', () => {
    const order = 2;
    const odd = faces.with(3, panorama);
    const glaring = picture(2, 2, (x, y) => [x && y ? Infinity : 0, 0, 0]);
    expect(() => shFromCube(panorama, { order })).toThrow(invalid('Use shFromPanorama'));
    expect(() => shFromPanorama(cubeOf(faces), { order })).toThrow(invalid('Use shFromCube'));
    expect(() => shFromCube(faces.slice(1), { order })).toThrow(invalid('6, not 5'));
    expect(() => shFromCube(odd, { order })).toThrow(invalid('Face 3'));
    expect(() => shFromPanorama(glaring, { order })).toThrow(invalid('(1, 1)'));
    expect(() => shFromPanorama(panorama, {})).toThrow(invalid('order'));
  });
});
