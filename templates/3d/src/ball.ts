import { linearRgb, Mesh, MeshInstance, PbrEffect, token } from 'mortise';
import type { Clock, Entity, EntityFactory, Input, InputMap, Script } from 'mortise';
import { createSphere } from 'mortise/geometry';
import { ARENA_RADIUS } from './arena.js';

const RADIUS = 0.5;
const PUSH = 18;
const DRAG = 2.5;

export const controls: InputMap = {
  actions: { drag: ['MouseLeft', 'Touch'] },
  axes: {
    right: {
      negative: ['ArrowLeft', 'KeyA'],
      positive: ['ArrowRight', 'KeyD'],
      analog: ['GamepadLeftX'],
    },
    back: {
      negative: ['ArrowUp', 'KeyW'],
      positive: ['ArrowDown', 'KeyS'],
      analog: ['GamepadLeftY'],
    },
  },
};

export class Ball implements Script {
  private readonly velocity = { x: 0, z: 0 };

  constructor(
    private readonly input: Input,
    private readonly clock: Clock,
    private readonly entity: Entity,
  ) {
    const paint = new PbrEffect({ baseColor: linearRgb(0xff6b5d), metallic: 0, roughness: 0.25 });
    entity.add(new MeshInstance(new Mesh(createSphere({ radius: RADIUS })), paint));
    entity.position.y = RADIUS;
  }

  update(): void {
    const { input, velocity } = this;
    const { pointer } = input;
    const { delta } = this.clock;
    const { position } = this.entity;

    const dragging = input.down('drag');
    const x = dragging ? (pointer.x - pointer.pressX) / 60 : input.axis('right');
    const z = dragging ? (pointer.y - pointer.pressY) / 60 : input.axis('back');
    const push = PUSH / Math.max(1, Math.hypot(x, z));
    velocity.x += (x * push - velocity.x * DRAG) * delta;
    velocity.z += (z * push - velocity.z * DRAG) * delta;
    position.x += velocity.x * delta;
    position.z += velocity.z * delta;

    const overshoot = Math.hypot(position.x, position.z) / ARENA_RADIUS;
    if (overshoot > 1) position.set(position.x / overshoot, RADIUS, position.z / overshoot);
  }

  touches({ position }: Entity): boolean {
    const { x, z } = this.entity.position;
    return Math.hypot(position.x - x, position.z - z) < 2 * RADIUS;
  }
}

export const Balls = token<EntityFactory>('Balls');
