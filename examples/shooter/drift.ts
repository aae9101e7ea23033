import { Interpolated } from 'mortise';
import type { Clock, Entity, Script } from 'mortise';
import { isInField, type Point } from './field.js';

export interface Launch {
  readonly from: Point;
  /** Radians clockwise from straight up. */
  readonly heading: number;
  readonly speed: number;
}

const MARGIN = 40;

/** Carries its entity in a straight line, and destroys it once it has left the field. */
export class Drift implements Script {
  readonly velocity: Point;

  constructor(
    private readonly clock: Clock,
    private readonly entity: Entity,
    { from, heading, speed }: Launch,
  ) {
    this.velocity = { x: Math.sin(heading) * speed, y: -Math.cos(heading) * speed };
    entity.position.set(from.x, from.y);
    entity.add(new Interpolated());
  }

  update(): void {
    const { position } = this.entity;
    position.x += this.velocity.x * this.clock.delta;
    position.y += this.velocity.y * this.clock.delta;
    if (!isInField(position, MARGIN)) this.entity.destroy();
  }
}
