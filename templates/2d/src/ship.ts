import { Sprite, token } from 'mortise';
import type { Camera2D, Clock, Entity, EntityFactory, Input, InputMap, Script } from 'mortise';
import type { Art } from './art.js';
import { FIELD } from './field.js';

const SPEED = 480;
const RADIUS = 44;

export const controls: InputMap = {
  actions: { point: ['MouseLeft', 'Touch'] },
  axes: {
    steer: {
      negative: ['ArrowLeft', 'KeyA'],
      positive: ['ArrowRight', 'KeyD'],
      analog: ['GamepadLeftX'],
    },
  },
};

export class Ship implements Script {
  constructor(
    private readonly input: Input,
    private readonly clock: Clock,
    private readonly camera: Camera2D,
    art: Art,
    private readonly entity: Entity,
  ) {
    entity.add(new Sprite(art.ship));
    entity.position.set(FIELD.width / 2, FIELD.height - 70);
  }

  update(): void {
    const { position } = this.entity;
    const steer = this.steer();
    position.x = clamp(position.x + steer * SPEED * this.clock.delta, RADIUS, FIELD.width - RADIUS);
    this.entity.angle += (steer * 0.3 - this.entity.angle) * 10 * this.clock.delta;
  }

  touches({ position }: Entity): boolean {
    const { x, y } = this.entity.position;
    return Math.hypot(position.x - x, position.y - y) < RADIUS;
  }

  private steer(): number {
    if (!this.input.down('point')) return this.input.axis('steer');
    const target = this.camera.screenToWorld(this.input.pointer);
    return clamp((target.x - this.entity.position.x) / RADIUS, -1, 1);
  }
}

export const Ships = token<EntityFactory>('Ships');

function clamp(value: number, least: number, most: number): number {
  return Math.min(Math.max(value, least), most);
}
