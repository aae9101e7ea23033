import { aimAt, DirectionalLight, linearRgb, Mesh, MeshInstance, PbrEffect } from 'mortise';
import type { World } from 'mortise';
import { createCone, createCylinder } from 'mortise/geometry';

const PINES = 34;
const GOLDEN_ANGLE = 2.39996;
const TIER_TINTS = [0x2c7268, 0x4c9488, 0xc8e4ec];

/** Snow in a ring of pines, under the moon. */
export function plantClearing(world: World): void {
  const matte = new PbrEffect({ metallic: 0, roughness: 1 });
  const snow = world.create('snow');
  const disc = new Mesh(createCylinder({ radius: 11, height: 1, segments: 64 }));
  snow.add(new MeshInstance(disc, matte, { tint: 0xd4e0ff, castsShadows: false }));
  snow.position.y = -0.5;

  const cone = new Mesh(createCone({ segments: 12 }));
  for (let pine = 0; pine < PINES; pine++) {
    const [angle, distance] = [pine * GOLDEN_ANGLE, 7 + (3 * pine) / PINES];
    const size = 1.1 + 0.3 * Math.sin(pine * 7);
    TIER_TINTS.forEach((tint, level) => {
      const tier = world.create('pine');
      const width = size * (1.3 - 0.33 * level);
      tier.add(new MeshInstance(cone, matte, { tint }));
      tier.position.set(
        distance * Math.sin(angle),
        size * (0.5 + 0.5 * level),
        distance * Math.cos(angle),
      );
      tier.scale.set(width, size, width);
    });
  }

  const moon = world.create('moon');
  moon.add(
    new DirectionalLight({ color: linearRgb(0xe4eaff), intensity: 1.5, castsShadows: true }),
  );
  aimAt(moon, [1, -1.4, -0.9]);
}
