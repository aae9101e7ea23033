import type { Query, Random, System, World } from 'mortise';
import { ARENA_RADIUS } from './arena.js';
import { Ball } from './ball.js';
import { Gem, type Gems } from './gem.js';
import type { Score } from './score.js';

const GEMS_IN_A_ROUND = 8;

/** A gem that the ball touches is worth a point. When the last one goes, more come. */
export class Collecting implements System {
  private readonly balls: Query<[Ball]>;
  private readonly lying: Query<[Gem]>;

  constructor(
    world: World,
    private readonly gems: Gems,
    private readonly random: Random,
    private readonly score: Score,
  ) {
    this.balls = world.query(Ball);
    this.lying = world.query(Gem);
  }

  update(): void {
    const ball = this.balls.first?.get(Ball);
    this.lying.forEach((gem) => {
      if (!ball?.touches(gem)) return;
      this.score.points++;
      gem.destroy();
    });
    if (this.lying.size === 0) this.scatter();
  }

  private scatter(): void {
    for (let index = 0; index < GEMS_IN_A_ROUND; index++) {
      const angle = (index / GEMS_IN_A_ROUND) * 2 * Math.PI;
      this.gems.create(angle, this.random.range(2, ARENA_RADIUS - 0.5));
    }
  }
}
