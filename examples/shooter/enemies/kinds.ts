import type { ArtName } from '../art.js';

export interface Weapon {
  /** Between volleys, in the first wave. */
  readonly seconds: number;
  /** The orbs of one volley, which fan out around the way to the ship. */
  readonly orbs: number;
}

export interface EnemyKind {
  readonly art: ArtName;
  readonly color: number;
  readonly radius: number;
  /** The bolts it takes, in the first wave. */
  readonly health: number;
  readonly points: number;
  /** The chance that it leaves a pick-up. */
  readonly loot: number;
  readonly weapon?: Weapon;
  /** Whether it turns to point the way it flies. */
  readonly turns?: boolean;
}

// prettier-ignore
export const KINDS = {
  drone: { art: 'drone', color: 0xff5d86, radius: 38, health: 1, points: 100, loot: 0.04, weapon: { seconds: 6, orbs: 1 } },
  diver: { art: 'diver', color: 0xffbe45, radius: 34, health: 1, points: 150, loot: 0.04, turns: true },
  weaver: { art: 'weaver', color: 0x55ffae, radius: 42, health: 2, points: 200, loot: 0.05, weapon: { seconds: 4.5, orbs: 1 } },
  gunship: { art: 'gunship', color: 0xc680ff, radius: 56, health: 9, points: 500, loot: 0.25, weapon: { seconds: 2.2, orbs: 3 } },
  mothership: { art: 'mothership', color: 0xff7a55, radius: 112, health: 130, points: 5000, loot: 1, weapon: { seconds: 1.5, orbs: 7 } },
} as const satisfies Record<string, EnemyKind>;
