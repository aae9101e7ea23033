import { shEvaluate } from '../../radiance/harmonics/evaluate.js';
import { COEFFICIENTS } from './harmonics.wgsl.js';

/** The upper half of the Gauss-Legendre rule of six points. */
const HEIGHTS = [0.2386191861, 0.6612093865, 0.9324695142];
const WEIGHTS = [0.4679139346, 0.360761573, 0.1713244924];
const BEARINGS = 11;

export const POINTS = 6 * BEARINGS;

/**
 * Directions whose light gives the coefficients of six bands exactly. Each is x, y and z, and then
 * its share in each coefficient.
 */
export function spherePoints(): Uint32Array {
  const stride = 4 + COEFFICIENTS;
  const points = new Float32Array(POINTS * stride);
  for (let point = 0; point < POINTS; point++) {
    const z = HEIGHTS[point % 3] * (point % 6 < 3 ? 1 : -1);
    const bearing = (Math.floor(point / 6) * 2 * Math.PI) / BEARINGS;
    const level = Math.sqrt(1 - z * z);
    const direction = [Math.cos(bearing) * level, Math.sin(bearing) * level, z];
    const solidAngle = (WEIGHTS[point % 3] * 2 * Math.PI) / BEARINGS;
    const shares = shEvaluate(6, direction).map((value) => value * solidAngle);
    points.set([...direction, 0, ...shares], point * stride);
  }
  return new Uint32Array(points.buffer);
}
