import type { EntityFactory, Random } from 'mortise';
import type { Point } from '../field.js';
import type { PickupKind } from './pickup.js';

/** Dealt in turn, so that luck decides when a pick-up comes but not which. */
const DECK: readonly PickupKind[] = [
  'power',
  'shield',
  'power',
  'power',
  'life',
  'power',
  'shield',
  'power',
];

export class Loot {
  private dealt = 0;

  constructor(
    private readonly random: Random,
    private readonly pickups: EntityFactory<[kind: PickupKind, from: Point]>,
  ) {}

  maybeDrop(at: Point, chance: number): void {
    if (this.random.next() < chance) this.pickups.create(DECK[this.dealt++ % DECK.length], at);
  }
}
