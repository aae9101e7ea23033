import type { Query, World, Xy } from 'mortise';
import { Soldier, SPACING } from '../army/soldier.js';

/** Which of the player's soldiers will take the next order. */
export class Selection {
  soldiers: readonly Soldier[] = [];
  private readonly everyone: Query<[Soldier]>;

  constructor(world: World) {
    this.everyone = world.query(Soldier);
  }

  select(soldiers: readonly Soldier[]): void {
    for (const soldier of this.soldiers) soldier.selected = false;
    for (const soldier of soldiers) soldier.selected = true;
    this.soldiers = soldiers;
  }

  /** Those between two opposite corners. */
  between(one: Xy, other: Xy): Soldier[] {
    return this.where(
      ({ x, y }) => (x - one.x) * (x - other.x) <= 0 && (y - one.y) * (y - other.y) <= 0,
    );
  }

  /** The nearest one within reach, or none. */
  at(place: Xy): Soldier[] {
    const distance = ({ x, y }: Xy): number => Math.hypot(x - place.x, y - place.y);
    return this.where((position) => distance(position) < SPACING)
      .sort((a, b) => distance(a.position) - distance(b.position))
      .slice(0, 1);
  }

  private where(test: (position: Xy) => boolean): Soldier[] {
    const found: Soldier[] = [];
    this.everyone.forEach((_, soldier) => {
      if (soldier.team === 'blue' && test(soldier.position)) found.push(soldier);
    });
    return found;
  }
}
