import { HeightField } from 'mortise/geometry';
import { ease, noise } from './noise.js';

const SAMPLES = 513;
/** In metres. The sea is at 0. */
export const SIDE = 1000;
export const SEA_BED = -14;

/** Ridges upon ridges, each finer one strongest where the last was high. */
function ridges(x: number, z: number): number {
  let sum = 0;
  let strength = 1;
  for (let octave = 0; octave < 5; octave++) {
    const ridge = (1.06 - Math.sqrt(noise(x, z) ** 2 + 0.01)) ** 2;
    sum += ridge * strength;
    strength *= 0.24 + 0.26 * ridge;
    // Turned, so that the noise's grid does not show.
    const turned = x * 1.6 - z * 1.2 + 7.3;
    z = x * 1.2 + z * 1.6 + 1.9;
    x = turned;
  }
  return sum;
}

/** `x` and `z` run from −1 to 1. */
function heightOf(x: number, z: number): number {
  const bays = noise(x * 3 + 11, z * 3) * 0.16 + noise(x * 8, z * 8 + 5) * 0.05;
  const radius = Math.sqrt(x * x + z * z);
  const land = ease(0.95, 0.45, radius + bays) * ease(1, 0.85, radius);
  const massif = ease(0.78, 0.02, radius + bays * 0.6);
  const rough = ridges(x * 3.1 + 20.4 + bays, z * 3.1 + 8.7 - bays);
  return SEA_BED + land * (15 + rough * 12 + massif * (16 + rough * 92));
}

export function createIsland(): HeightField {
  const heights = new Float32Array(SAMPLES * SAMPLES);
  const half = (SAMPLES - 1) / 2;
  for (let at = 0; at < heights.length; at++) {
    heights[at] = heightOf((at % SAMPLES) / half - 1, Math.floor(at / SAMPLES) / half - 1);
  }
  return new HeightField({ columns: SAMPLES, rows: SAMPLES, heights }, { width: SIDE });
}
