import { aimAt, DirectionalLight, linearRgb } from 'mortise';
import type { Environment, Texture, World } from 'mortise';

/** Where the panorama has its sun. */
const TO_SUN = { x: -1, y: 0.28, z: -0.3 };

/** The sky, and a low sun whose shadows are cascaded: sharpest near the camera. */
export function setDusk(world: World, environment: Environment, panorama: Texture): void {
  environment.map = panorama;
  environment.skybox = true;

  const sun = world.create('sun');
  sun.add(new DirectionalLight({ color: linearRgb(0xffa468), intensity: 2.2, castsShadows: true }));
  sun.position.copy(TO_SUN);
  aimAt(sun, [0, 0, 0]);
}
