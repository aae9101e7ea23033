import { linearRgb, Mesh, MeshInstance, PbrEffect } from 'mortise';
import type { Entity, Input, System, Terrains, World } from 'mortise';
import { createCone, createCylinder } from 'mortise/geometry';

/** A pointer that moves further than this, in pixels, was turning the view. */
const CLICK_REACH = 6;

/** Stands wherever the ground is clicked. */
export class Flag implements System {
  readonly entity: Entity;

  constructor(
    world: World,
    private readonly input: Input,
    private readonly terrains: Terrains,
  ) {
    this.entity = world.create('flag');
    this.entity.position.set(90, terrains.heightAt(90, 190) ?? 0, 190);

    const pole = world.create('pole');
    pole.parent = this.entity;
    pole.position.y = 15;
    pole.add(
      new MeshInstance(new Mesh(createCylinder({ radius: 0.7, height: 32 })), new PbrEffect()),
    );

    const red = new PbrEffect({ baseColor: linearRgb(0xff3020), emissive: linearRgb(0x801008) });
    const pennant = world.create('pennant');
    pennant.parent = this.entity;
    pennant.position.set(9, 25, 0);
    pennant.scale.z = 0.3;
    pennant.angle = -Math.PI / 2;
    pennant.add(new MeshInstance(new Mesh(createCone({ radius: 5.5, height: 18 })), red));
  }

  update(): void {
    const { input } = this;
    if (!input.released('MouseLeft') && !input.released('Touch')) return;
    const { x, y, pressX, pressY } = input.pointer;
    if (Math.hypot(x - pressX, y - pressY) > CLICK_REACH) return;
    const hit = this.terrains.pick(input.pointer);
    if (hit && hit.point[1] >= 0) this.entity.position.set(...hit.point);
  }
}
