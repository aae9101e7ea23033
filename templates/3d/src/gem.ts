import { token } from 'mortise';
import type { Clock, Entity, EntityFactory, Prefab, Script, World } from 'mortise';

const UP = { x: 0, y: 1, z: 0 };

export class Gem implements Script {
  constructor(
    private readonly clock: Clock,
    world: World,
    model: Prefab,
    private readonly entity: Entity,
    angle: number,
    distance: number,
  ) {
    model.spawn(world, entity);
    entity.position.set(Math.cos(angle) * distance, 0.7, Math.sin(angle) * distance);
  }

  update(): void {
    const { position, rotation } = this.entity;
    rotation.setAxisAngle(UP, 2 * this.clock.time);
    position.y = 0.7 + 0.15 * Math.sin(3 * this.clock.time + position.x);
  }
}

export const GemModel = token<Prefab>('GemModel');
export type Gems = EntityFactory<[angle: number, distance: number]>;
export const Gems = token<Gems>('Gems');
