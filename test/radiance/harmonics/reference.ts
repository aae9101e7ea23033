// Spherical harmonics from the textbook, sharing nothing with the engine's.
import { expect } from 'vitest';

export const ORDERS = [2, 3, 4, 5, 6];

const factorial = (n) => (n > 1 ? n * factorial(n - 1) : 1);

function legendre(l, m, z) {
  if (l < m) return 0;
  if (l === 0) return 1;
  if (l === m) return (1 - 2 * m) * Math.sqrt(1 - z * z) * legendre(l - 1, m - 1, z);
  return ((2 * l - 1) * z * legendre(l - 1, m, z) - (l + m - 1) * legendre(l - 2, m, z)) / (l - m);
}

export const dot = (a, b) => Array.from(a).reduce((sum, value, at) => sum + value * b[at], 0);
export const unit = (vector) => Array.from(vector, (part) => part / Math.hypot(...vector));
export const channelsOf = (light) =>
  [0, 1, 2].map((at) => light.slice((at * light.length) / 3, ((at + 1) * light.length) / 3));

export function basisAt(order, [x, y, z]) {
  const around = Math.atan2(y, x);
  return Array.from({ length: order * order }, (_, at) => {
    const l = Math.floor(Math.sqrt(at));
    const signed = at - l * l - l;
    const m = Math.abs(signed);
    const scale = Math.sqrt(((2 * l + 1) * factorial(l - m)) / (4 * Math.PI * factorial(l + m)));
    const wave = signed < 0 ? Math.sin(m * around) : Math.cos(m * around);
    return scale * legendre(l, m, z) * wave * (m ? Math.SQRT2 : 1);
  });
}

/** Integrates a list of functions over a cap, which at first is the sphere, by Simpson's rule. */
export function integrate(valuesAt, axis = [0, 0, 1], angle = Math.PI) {
  const [RINGS, POINTS] = [120, 12];
  const [x, y, z] = unit(axis);
  const side = x || y ? unit([-y, x, 0]) : [1, 0, 0];
  const other = [-z * side[1], z * side[0], x * side[1] - y * side[0]];
  const sums = [];
  for (let ring = 1; ring <= RINGS; ring++) {
    const polar = (angle * ring) / RINGS;
    const simpson = ring === RINGS ? 1 : 2 + 2 * (ring % 2);
    const weight = (simpson * Math.sin(polar) * angle * 2 * Math.PI) / (3 * RINGS * POINTS);
    for (let point = 0; point < POINTS; point++) {
      const around = (2 * Math.PI * point) / POINTS;
      const direction = [x, y, z].map(
        (part, at) =>
          part * Math.cos(polar) +
          (side[at] * Math.cos(around) + other[at] * Math.sin(around)) * Math.sin(polar),
      );
      valuesAt(direction).forEach((value, at) => (sums[at] = (sums[at] ?? 0) + value * weight));
    }
  }
  return sums;
}

/** The coefficients of the light that `colorAt` gives within a cap. */
export const projectLight = (order, colorAt, axis?, angle?) =>
  integrate(
    (direction) => {
      const basis = basisAt(order, direction);
      return colorAt(direction).flatMap((part) => basis.map((value) => value * part));
    },
    axis,
    angle,
  );

export function expectNear(actual, expected, tolerance = 1e-5) {
  expect(actual).toHaveLength(expected.length);
  const gaps = Array.from(expected, (value, at) => Math.abs(actual[at] - value));
  expect(Math.max(...gaps)).toBeLessThanOrEqual(tolerance);
}
