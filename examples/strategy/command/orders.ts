import type { Clock, TileMap, Xy } from 'mortise';
import { SPACING, type Soldier } from '../army/soldier.js';

/** Sends soldiers to a place, to stand there in ranks that face the way they came. */
export class Orders {
  /** Where the latest order led. */
  readonly target = { x: 0, y: 0 };
  private givenAt = -Infinity;

  constructor(
    private readonly clock: Clock,
    private readonly island: TileMap,
  ) {}

  /** Seconds since the latest order. */
  get age(): number {
    return this.clock.time - this.givenAt;
  }

  march(soldiers: readonly Soldier[], target: Xy): void {
    if (soldiers.length === 0) return;
    const mean = (axis: 'x' | 'y'): number =>
      soldiers.reduce((sum, { position }) => sum + position[axis], 0) / soldiers.length;
    const heading = Math.atan2(target.y - mean('y'), target.x - mean('x'));
    const [cos, sin] = [Math.cos(heading), Math.sin(heading)];
    const ahead = ({ position }: Soldier): number => position.x * cos + position.y * sin;
    const across = ({ position }: Soldier): number => position.y * cos - position.x * sin;

    const files = Math.ceil(Math.sqrt(soldiers.length * 1.5));
    const ranks = Math.ceil(soldiers.length / files);
    const center = this.withRoom(target, {
      x: ((Math.abs(cos) * ranks + Math.abs(sin) * files) * SPACING) / 2,
      y: ((Math.abs(sin) * ranks + Math.abs(cos) * files) * SPACING) / 2,
    });

    // Those in front stay in front, and those on the left on the left, so that few paths cross.
    const waiting = [...soldiers].sort((a, b) => ahead(b) - ahead(a));
    for (let rank = 0; rank < ranks; rank++) {
      const row = waiting.splice(0, files).sort((a, b) => across(a) - across(b));
      const forward = ((ranks - 1) / 2 - rank) * SPACING;
      row.forEach((soldier, file) => {
        const sideways = (file - (row.length - 1) / 2) * SPACING;
        soldier.goal.x = center.x + forward * cos - sideways * sin;
        soldier.goal.y = center.y + forward * sin + sideways * cos;
        soldier.detached = true;
      });
    }
    Object.assign(this.target, center);
    this.givenAt = this.clock.time;
  }

  /** The nearest place to the target that has this much of the map on each side. */
  private withRoom(target: Xy, room: Xy): Xy {
    const { width, height } = this.island.bounds;
    return {
      x: Math.min(Math.max(target.x, room.x), width - room.x),
      y: Math.min(Math.max(target.y, room.y), height - room.y),
    };
  }
}
