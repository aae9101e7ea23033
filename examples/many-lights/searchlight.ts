import { aimAt, linearRgb, SpotLight } from 'mortise';
import type { Clock, Entity, Script } from 'mortise';

const RADIUS = 7;
const HEIGHT = 7.5;
const ALTAR = [0, 1, 0];

/** A spot light that circles the altar, and swings its shadow round. */
export class Searchlight implements Script {
  constructor(
    private readonly clock: Clock,
    private readonly entity: Entity,
    color: number,
    private readonly phase: number,
  ) {
    entity.add(
      new SpotLight({
        color: linearRgb(color),
        intensity: 230,
        range: 22,
        innerAngle: 0.44,
        outerAngle: 0.52,
        castsShadows: true,
      }),
    );
  }

  update(): void {
    const angle = this.phase + this.clock.time * 0.25;
    this.entity.position.set(RADIUS * Math.sin(angle), HEIGHT, RADIUS * Math.cos(angle));
    aimAt(this.entity, ALTAR);
  }
}
