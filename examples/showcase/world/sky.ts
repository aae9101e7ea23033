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
  const turns = Array.from({ length: width }, (_, column) => (column / width - 0.5) * 2 * Math.PI);
  const [cosines, sines] = [turns.map(Math.cos), turns.map(Math.sin)];
  for (let line = 0, at = 0; line < height / 2; line++) {
    const tilt = ((line + 0.5) / height) * Math.PI;
    const [y, radius] = [Math.cos(tilt), Math.sin(tilt)];
    const [reach, cover] = [1.7 / (y + 0.12), ease(0.02, 0.14, y)];
    const clear = HORIZON.map((horizon, part) =>
      mix(mix(horizon, ROSE[part], ease(-0.03, 0.16, y)), ZENITH[part], ease(0.03, 0.42, y)),
    );
    for (let column = 0; column < width; column++, at += 4) {
      const x = cosines[column] * radius;
      const z = sines[column] * radius;
      const fromSun = 1 - (x * SUN[0] + y * SUN[1] + z * SUN[2]);
      const glow = 0.7 * Math.exp(-fromSun * 22) + 5 * ease(0.0011, 0.0003, fromSun);
      const billows = noise(x * reach, z * reach) + noise(x * reach * 3, z * reach * 3) * 0.35;
      const cloud = ease(0.15, 0.9, billows) * cover * 0.75;
      for (let part = 0; part < 3; part++) {
        data[at + part] = mix(clear[part], CLOUD[part], cloud) + GLOW[part] * glow;
      }
    }
  }
  // The sea hides the lower half, so that only carries the horizon on.
  const [row, half] = [width * 4, data.length / 2];
  for (let at = half; at < data.length; at += row) data.copyWithin(at, half - row, half);
  return { width, height, data };
}
