import { Interpolated } from 'mortise';
import type { Clock, Entity, Script } from 'mortise';
import { isInField } from '../field.js';
import { OFFSTAGE } from './paths.js';
import type { Sortie } from './plan-wave.js';

/** Flies its entity along a path, and destroys it once the path has led off the field. */
export class Autopilot implements Script {
  private time = 0;

  constructor(
    private readonly clock: Clock,
    private readonly entity: Entity,
    private readonly sortie: Sortie,
  ) {
    sortie.path(0, entity.position);
    entity.add(new Interpolated());
  }

  update(): void {
    const { entity } = this;
    const { position } = entity;
    const { path, pace, kind } = this.sortie;
    const { x, y } = position;
    this.time += this.clock.delta * pace;
    path(this.time, position);
    if (kind.turns) entity.angle = Math.atan2(x - position.x, position.y - y);
    if (!isInField(position, OFFSTAGE)) entity.destroy();
  }
}
