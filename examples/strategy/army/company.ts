import { token } from 'mortise';
import type { Clock, Entity, EntityFactory, MapObject, Script, Xy } from 'mortise';
import { Soldier, SPACING } from './soldier.js';
import type { Team } from './uniforms.js';

/** Pixels of the map in a second. */
const PACE = 34;

export const Companies = token<EntityFactory<[MapObject]>>('Companies');

/** Made from a line on the map: a square of soldiers that patrols from end to end of it. */
export class Company implements Script {
  private readonly members: Soldier[];
  private readonly route: Xy;
  private readonly secondsEachWay: number;

  constructor(
    private readonly clock: Clock,
    soldiers: EntityFactory<[team: Team, home: Xy]>,
    _entity: Entity,
    { x, y, points, properties }: MapObject,
  ) {
    const team = properties.team === 'red' ? 'red' : 'blue';
    const length = Number(properties.soldiers);
    const files = Math.ceil(Math.sqrt(length));
    const offset = (index: number): number => (index - (files - 1) / 2) * SPACING;
    this.members = Array.from({ length }, (_, at) => {
      const row = Math.floor(at / files);
      // Staggered, so that nobody hides the soldier behind.
      const home = { x: x + offset((at % files) + (row % 2) / 2), y: y + offset(row) };
      return soldiers.create(team, home).get(Soldier);
    });
    this.route = points[1];
    this.secondsEachWay = Math.hypot(this.route.x, this.route.y) / PACE;
  }

  update(): void {
    const { members, route } = this;
    const along = 1 - Math.abs(((this.clock.time / this.secondsEachWay) % 2) - 1);
    for (const { goal, home, detached } of members) {
      if (detached) continue;
      goal.x = home.x + route.x * along;
      goal.y = home.y + route.y * along;
    }
  }
}
