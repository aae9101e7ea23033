import type { Query, System, World } from 'mortise';
import type { Score } from './score.js';
import { Ship } from './ship.js';
import { Star } from './star.js';

/** A star that the ship touches is worth a point. */
export class Catching implements System {
  private readonly ships: Query<[Ship]>;
  private readonly stars: Query<[Star]>;

  constructor(
    world: World,
    private readonly score: Score,
  ) {
    this.ships = world.query(Ship);
    this.stars = world.query(Star);
  }

  update(): void {
    const ship = this.ships.first?.get(Ship);
    this.stars.forEach((star) => {
      if (!ship?.touches(star)) return;
      this.score.points++;
      star.destroy();
    });
  }
}
