import { shConeLight, type Transfer } from 'mortise/radiance';

/** Smooth, and far from flat: each vertex sees a cone of sky whose tilt and width vary. */
export function coneTransfer(order: number, channels: 1 | 3, samples = 3000): Transfer {
  const size = order * order;
  const coefficients = new Float32Array(samples * channels * size);
  for (let sample = 0; sample < samples; sample++) {
    const direction = [Math.sin(sample * 0.71), Math.cos(sample * 0.013), Math.sin(sample * 0.37)];
    const angle = 1 + 0.4 * Math.sin(sample * 1.9);
    const cone = shConeLight({ order, direction, angle, color: [1, angle, 0.5] });
    coefficients.set(cone.subarray(0, channels * size), sample * channels * size);
  }
  return { order, channels, samples, coefficients };
}

/** Numbers from −1 to 1 that have no pattern to find. */
export const noise = (length: number) =>
  Float32Array.from({ length }, (_, at) => (Math.sin(at + 1) * 43_758.5453) % 1);

export function relativeGap(actual: ArrayLike<number>, expected: Float32Array): number {
  const gap = expected.reduce((sum, value, at) => sum + (actual[at] - value) ** 2, 0);
  return Math.sqrt(gap / expected.reduce((sum, value) => sum + value ** 2, 0));
}
