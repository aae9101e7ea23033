import { aimAt, DirectionalLight, linearRgb } from 'mortise';
import type { Environment, ShadowSettings, Texture, World } from 'mortise';
import { SUN } from './sky.js';

const SUN_LUX = 6;

export class Daylight {
  private readonly sun = new DirectionalLight({
    color: linearRgb(0xffc888),
    intensity: SUN_LUX,
    castsShadows: true,
  });

  constructor(
    world: World,
    private readonly environment: Environment,
    shadows: ShadowSettings,
    sky: Texture,
  ) {
    Object.assign(environment, { map: sky, skybox: true });
    Object.assign(shadows, { distance: 40, cascades: 2, size: 1024 });

    const sun = world.create('sun');
    sun.add(this.sun);
    // Higher than it is painted, or the shadows would cover the island.
    aimAt(sun, [-SUN[0], -0.42, -SUN[2] * 0.8]);

    // The camera faces the sun, and would see only the dark side of things.
    const fill = world.create('fill');
    fill.add(new DirectionalLight({ color: linearRgb(0xffe0c8), intensity: 1 }));
    aimAt(fill, [0.5, -0.25, -1]);
  }

  /** From 0, which is night, to 1. */
  get level(): number {
    return this.environment.intensity;
  }

  set level(level: number) {
    this.environment.intensity = level;
    this.sun.intensity = SUN_LUX * level;
  }
}
