import { aimAt, Camera, DirectionalLight, linearRgb, Mesh, MeshInstance, PbrEffect } from 'mortise';
import type { Environment, ShadowSettings, Surface, World } from 'mortise';
import { createCylinder } from 'mortise/geometry';

/** In metres. The floor is at y = 0. */
export const ARENA_RADIUS = 6;

export function buildArena(world: World): void {
  const floor = world.create('floor');
  const disc = new Mesh(createCylinder({ radius: ARENA_RADIUS + 0.6, height: 0.6, segments: 96 }));
  floor.add(
    new MeshInstance(
      disc,
      new PbrEffect({ baseColor: linearRgb(0x4a9c8c), metallic: 0, roughness: 0.9 }),
    ),
  );
  floor.position.y = -0.3;

  const sun = world.create('sun');
  sun.add(new DirectionalLight({ intensity: 2.5, castsShadows: true }));
  aimAt(sun, [-1, -2, -0.6]);

  const eye = world.create('eye');
  eye.add(new Camera({ fovY: 0.8 }));
  eye.position.set(0, 10, 12);
  aimAt(eye, [0, -1, 0]);
}

export function setLook(surface: Surface, environment: Environment, shadows: ShadowSettings): void {
  surface.background = { color: 0x10142a };
  surface.samples = 4;
  environment.intensity = 0.5;
  shadows.distance = 25;
  shadows.cascades = 1;
}
