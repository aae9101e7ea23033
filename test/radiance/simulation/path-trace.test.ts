import { simulateTransfer } from 'mortise/radiance';
import { expect, it } from 'vitest';
import { basisOf, grid, relativeError, sampleOf, vertexOf } from './support.js';

const BOUNCES = 3;
const PATHS = 6000;

/** A corner of a room with a shelf. Each panel is a corner, two edges at right angles, and a colour. */
const panels = [
  [
    [-1, 0, 1],
    [2, 0, 0],
    [0, 0, -2],
    [0.9, 0.9, 0.8],
  ],
  [
    [-1, 0, 1],
    [0, 0, -2],
    [0, 2, 0],
    [0.9, 0.1, 0.1],
  ],
  [
    [-1, 0, -1],
    [2, 0, 0],
    [0, 2, 0],
    [0.1, 0.8, 0.2],
  ],
  [
    [-0.7, 0.8, 0.6],
    [1.2, 0, 0],
    [0, 0, -1.2],
    [0.3, 0.4, 0.9],
  ],
];
const light = [
  [3, -1.5, 0.8, -1, 0.3, -0.4, 0.2, 0.5, -0.3],
  [2.5, -1, 0.2, -1.2, -0.3, 0.1, 0.4, -0.2, 0.3],
  [3.5, -2, -0.6, 0.4, 0.2, 0.5, -0.3, 0.1, -0.6],
];

const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const along = (a, b, t) => [a[0] + b[0] * t, a[1] + b[1] * t, a[2] + b[2] * t];
const unit = (a) => along([0, 0, 0], a, 1 / Math.sqrt(dot(a, a)));
const shine = (basis, channel) =>
  light[channel].reduce((sum, value, at) => sum + value * basis[at], 0);
const normals = panels.map(([, a, b]) =>
  unit([a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]]),
);

let state = 7;
const random = () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;

/** Even over the hemisphere, by rejection, so the cosine is a weight here. */
function anyWayUp(normal) {
  for (;;) {
    const point = [random() * 2 - 1, random() * 2 - 1, random() * 2 - 1];
    if (dot(point, point) <= 1 && dot(point, normal) > 0) return unit(point);
  }
}

/** The light that a white point sends out, by one path. */
function follow(point, normal, bounces: number): number[] {
  const direction = anyWayUp(normal);
  const weight = 2 * dot(direction, normal);
  let [nearest, met] = [Infinity, -1];
  panels.forEach(([corner, a, b], panel) => {
    const offset = along(point, corner, -1);
    const distance = -dot(offset, normals[panel]) / dot(direction, normals[panel]);
    if (!(distance > 1e-9 && distance < nearest)) return;
    const there = along(offset, direction, distance);
    const within = (edge) => dot(there, edge) >= 0 && dot(there, edge) <= dot(edge, edge);
    if (within(a) && within(b)) [nearest, met] = [distance, panel];
  });
  if (met < 0) return [0, 1, 2].map((channel) => weight * shine(basisOf(direction), channel));
  if (!bounces) return [0, 0, 0];
  const facing = along([0, 0, 0], normals[met], -Math.sign(dot(direction, normals[met])));
  const beyond = follow(along(point, direction, nearest), facing, bounces - 1);
  return beyond.map((value, channel) => weight * value * panels[met][3][channel]);
}

it('relights a room within 5% of a brute-force path trace, corners included', async () => {
  const surfaces = panels.map(([corner, a, b, albedo]) => ({
    mesh: grid(corner, a, b, 3),
    albedo,
    doubleSided: true,
  }));
  const traced = surfaces.flatMap(({ mesh, albedo }, panel) =>
    Array.from({ length: 16 }, (_, vertex) => {
      const [corner, a, b] = panels[panel];
      const middle = along(along(corner, a, 0.5), b, 0.5);
      const point = along(vertexOf(mesh, vertex), along(middle, vertexOf(mesh, vertex), -1), 1e-4);
      let sum = [0, 0, 0];
      for (let path = 0; path < PATHS; path++) {
        sum = along(sum, follow(point, normals[panel], BOUNCES), 1 / PATHS);
      }
      return sum.map((value, channel) => value * albedo[channel]);
    }).flat(),
  );
  async function errorWith(bounces: number) {
    const baked = await simulateTransfer(surfaces, { order: 3, bounces, workers: 0 });
    const relit = baked.flatMap(({ transfer }, panel) =>
      Array.from(
        { length: 16 * 3 },
        (_, at) =>
          panels[panel][3][at % 3] * shine(sampleOf(transfer, Math.floor(at / 3), at % 3), at % 3),
      ),
    );
    return relativeError(relit, traced);
  }
  expect(await errorWith(BOUNCES)).toBeLessThan(0.03);
  expect(await errorWith(0)).toBeGreaterThan(0.1);
});
