import { linearRgb, Mesh, MeshInstance, PbrEffect, PointLight } from 'mortise';
import type { Entity, World } from 'mortise';
import { createCylinder, createSphere } from 'mortise/geometry';

const FLAME = linearRgb(0xffc060);

/** A paper lantern on a stick, placed to sit in a hand. */
export function createLantern(world: World): Entity {
  const stick = world.create('stick');
  const wood = new PbrEffect({ baseColor: linearRgb(0x8a5a34), metallic: 0, roughness: 0.8 });
  stick.add(new MeshInstance(new Mesh(createCylinder({ radius: 0.012, height: 0.44 })), wood));
  stick.position.set(0.045, 0.015, 0.12);
  stick.rotation.setAxisAngle({ x: 1, y: 0, z: -0.3 }, 1.3);

  const globe = world.create('lantern');
  const paper = new PbrEffect({ baseColor: linearRgb(0xffe6a0), unlit: true });
  globe.add(new MeshInstance(new Mesh(createSphere({ radius: 0.07 })), paper));
  globe.add(new PointLight({ color: FLAME, intensity: 0.7, range: 4 }));
  globe.position.y = 0.27;
  globe.parent = stick;
  return stick;
}
