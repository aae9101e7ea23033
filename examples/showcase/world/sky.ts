import { ease, mix, noise } from '../../terrain/noise.js';

/** Towards the sun, which is low in the north-west. */
export const SUN = [-0.53, 0.1, -0.842];

// In linear light.
const HORIZON = [1.05, 0.5, 0.26];
const ROSE = [0.62, 0.36, 0.46];
const ZENITH = [0.14, 0.24, 0.56];
const CLOUD = [1.1, 0.58, 0.42];
const GLOW = [1, 0.56, 0.16];

/** A panorama of the golden hour. */
export function paintSky(): { width: number; height: number; data: Float32Array } {
  const [width, height] = [1024, 512];
  const data = new Float32Array(width * height * 4).fill(1);
  for (let at = 0; at < (width * height) / 2; at++) {
    const turn = ((at % width) / width - 0.5) * 2 * Math.PI;
    const tilt = ((Math.floor(at / width) + 0.5) / height) * Math.PI;
    const x = Math.cos(turn) * Math.sin(tilt);
    const y = Math.cos(tilt);
    const z = Math.sin(turn) * Math.sin(tilt);
    const fromSun = 1 - (x * SUN[0] + y * SUN[1] + z * SUN[2]);
    const glow = 0.7 * Math.exp(-fromSun * 22) + 5 * ease(0.0011, 0.0003, fromSun);
    const reach = 1.7 / (y + 0.12);
    const billows = noise(x * reach, z * reach) + noise(x * reach * 3, z * reach * 3) * 0.35;
    const cloud = ease(0.15, 0.9, billows) * ease(0.02, 0.14, y) * 0.75;
    for (let part = 0; part < 3; part++) {
      const low = mix(HORIZON[part], ROSE[part], ease(-0.03, 0.16, y));
      const clear = mix(low, ZENITH[part], ease(0.03, 0.42, y));
      data[at * 4 + part] = mix(clear, CLOUD[part], cloud) + GLOW[part] * glow;
    }
  }
  // The sea hides the lower half, so that only carries the horizon on.
  const [row, half] = [width * 4, data.length / 2];
  for (let at = half; at < data.length; at += row) data.copyWithin(at, half - row, half);
  return { width, height, data };
}
