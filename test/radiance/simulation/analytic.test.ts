import { createIcosphere, createSphere } from 'mortise/geometry';
import { shEvaluate, simulateTransfer } from 'mortise/radiance';
import { describe, expect, it } from 'vitest';
import { mat4d, vec3d } from 'wgpu-matrix';
import {
  floor,
  grid,
  insideOut,
  openTransfer,
  relativeError,
  sampleOf,
  skyShares,
  vertexOf,
  withAttributes,
} from './support.js';

const legendre = (band: number, x: number) =>
  band < 2
    ? x ** band
    : ((2 * band - 1) * x * legendre(band - 1, x) - (band - 1) * legendre(band - 2, x)) / band;

/** The transfer at order 6 of the sky that lies more than `angle` from the normal. */
function skyBeyond(angle: number, normal: number[]) {
  const steps = 2000;
  const step = Math.cos(angle) / steps;
  return [...shEvaluate(6, normal)].map((value, at) => {
    let sum = 0;
    for (let x = step / 2; x < steps * step; x += step) {
      sum += 2 * x * legendre(Math.floor(Math.sqrt(at)), x);
    }
    return value * sum * step;
  });
}

describe('with the default rays', () => {
  it.each([true, false])(
    'an open plane has the clamped cosine, with shadows: %s',
    async (shadows) => {
      const plane = grid([3, 1, 2], [1, 2, -1], [0.5, 0, 3], 2);
      const normal = vertexOf(plane, 0, 'normal');
      const { transfer } = await simulateTransfer(plane, { order: 6, shadows });
      expect(transfer).toMatchObject({ order: 6, channels: 1, samples: 9 });
      for (let vertex = 0; vertex < 9; vertex++) {
        expect(relativeError(sampleOf(transfer, vertex), skyBeyond(0, normal))).toBeLessThan(1e-4);
        expect(
          relativeError(sampleOf(transfer, vertex).slice(0, 9), openTransfer(normal)),
        ).toBeLessThan(1e-4);
      }
    },
  );

  it.each([0.3, 0.5, 0.7, 0.85])(
    'a point under a sphere of radius %d has its closed form',
    async (radius) => {
      const blockers = [
        {
          mesh: createIcosphere({ radius, subdivisions: 4 }),
          matrix: mat4d.translation([0, 1, 0]),
        },
      ];
      const expected = skyBeyond(Math.asin(radius), [0, 1, 0]);
      for (const seed of [0, 1, 2]) {
        const { transfer } = await simulateTransfer(floor(), { order: 6, blockers, seed });
        expect(relativeError(sampleOf(transfer, 4), expected)).toBeLessThan(0.02);
        expect(Math.abs(skyShares(transfer)[4] / (1 - radius ** 2) - 1)).toBeLessThan(0.02);
      }
    },
  );

  it('a point beside a sphere loses its form factor', async () => {
    const center = [0.8, 1, -0.5];
    const blockers = [
      {
        mesh: createIcosphere({ radius: 0.7, subdivisions: 4 }),
        matrix: mat4d.translation(center),
      },
    ];
    const { transfer } = await simulateTransfer(floor(), { blockers });
    expect(skyShares(transfer)[4]).toBeCloseTo(1 - 0.7 ** 2 / vec3d.length(center) ** 3, 2);
  });

  const sphere = insideOut(createSphere({ radius: 1, segments: 10, rings: 6 }));
  const below = (face) =>
    [0, 1, 2].every((at) => vertexOf(sphere, sphere.indices[face * 3 + at])[1] < 0.6);
  const jar = { ...sphere, indices: sphere.indices.filter((_, at) => below(Math.floor(at / 3))) };
  const used = [...new Set(jar.indices)];

  it('a white jar under a white sky tends to 1 as bounces grow', async () => {
    const means = [];
    let shares: number[];
    for (const bounces of [0, 1, 4, 16, 1e9]) {
      const all = skyShares(
        (await simulateTransfer(jar, { order: 2, bounces, workers: 0 })).transfer,
      );
      shares = used.map((vertex) => all[vertex]);
      means.push(shares.reduce((sum, share) => sum + share) / shares.length);
    }
    expect(means[0]).toBeLessThan(0.35);
    for (let at = 1; at < means.length; at++) expect(means[at]).toBeGreaterThan(means[at - 1]);
    for (const share of shares) expect(Math.abs(share - 1)).toBeLessThan(0.02);
  });

  it('a grey bowl has the sum of its geometric series', async () => {
    // Every point inside a sphere sees the same share of its opening: here a half.
    const round = insideOut(createSphere({ radius: 1, segments: 64, rings: 32 }));
    const lower = (at) =>
      [0, 1, 2].every((part) => vertexOf(round, round.indices[at - (at % 3) + part])[1] < 1e-6);
    const mesh = { ...round, indices: round.indices.filter((_, at) => lower(at)) };
    const speck = grid([0, -0.995, 0], [1e-3, 0, 0], [0, 0, -1e-3]);
    for (const albedo of [0.2, 0.8]) {
      const blockers = [{ mesh, albedo: [albedo, albedo, albedo] }];
      const { transfer } = await simulateTransfer(speck, { bounces: 50, blockers });
      expect(Math.abs(skyShares(transfer)[0] / (0.5 / (1 - albedo / 2)) - 1)).toBeLessThan(0.02);
    }
  });
});

it('does not shadow a surface whose normals lean from its faces', async () => {
  const normal = [0.8, 0.6, 0];
  const plane = withAttributes(floor(), { normal: new Float32Array(Array(9).fill(normal).flat()) });
  const { transfer } = await simulateTransfer(plane, { order: 3, bounces: 1 });
  expect(
    relativeError(transfer.coefficients, Array(9).fill(openTransfer(normal)).flat()),
  ).toBeLessThan(1e-5);
});
