import { aimAt, DirectionalLight, linearRgb } from 'mortise';
import type { Environment, ShadowSettings, Texture, World } from 'mortise';
import { ease, mix, noise } from './noise.js';

const HORIZON = [0.8, 0.78, 0.76];
const ZENITH = [0.1, 0.26, 0.66];
const CLOUD = [1.05, 0.96, 0.88];

/** A panorama of a hazy afternoon, in linear light. */
export function paintSky(): { width: number; height: number; data: Float32Array } {
  const [width, height] = [512, 256];
  const data = new Float32Array(width * height * 4).fill(1);
  for (let at = 0; at < width * height; at++) {
    const turn = ((at % width) / width) * 2 * Math.PI;
    const up = Math.max(Math.cos((Math.floor(at / width) / height) * Math.PI), 0);
    const reach = (1.6 * Math.sqrt(1 - up * up)) / (up + 0.14);
    const [x, z] = [Math.cos(turn) * reach, Math.sin(turn) * reach];
    const billows = noise(x, z) + noise(x * 2.7, z * 2.7) * 0.4;
    const cloud = ease(0.1, 1, billows) * ease(0, 0.1, up) * 0.8;
    for (let part = 0; part < 3; part++) {
      const clear = mix(ZENITH[part], HORIZON[part], Math.exp(-up * 8));
      data[at * 4 + part] = mix(clear, CLOUD[part], cloud);
    }
  }
  return { width, height, data };
}

/** The sky, and a low sun whose shadows reach across the island. */
export function setAfternoon(
  world: World,
  environment: Environment,
  shadows: ShadowSettings,
  sky: Texture,
): void {
  Object.assign(environment, { map: sky, skybox: true, intensity: 0.85 });
  Object.assign(shadows, { distance: 1300, cascades: 1, size: 1024, bias: 2 });
  const sun = world.create('sun');
  sun.add(new DirectionalLight({ color: linearRgb(0xffe0b8), intensity: 3.6, castsShadows: true }));
  aimAt(sun, [1, -0.48, -0.25]);
}
