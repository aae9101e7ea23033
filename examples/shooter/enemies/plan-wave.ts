import type { Random } from 'mortise';
import { arc, escort, flagship, hail, snake, wedge, type Flight, type Squad } from './squads.js';

/** One enemy's orders. */
export interface Sortie extends Flight {
  /** How much faster than in the first wave it flies and shoots. */
  readonly pace: number;
  /** How many times its first-wave health it has. */
  readonly armour: number;
  /** How much of its first reload is left, from 0 to 1, so that a squad does not fire as one. */
  readonly reload: number;
}

/** In the order that the player meets them. */
const SQUADS = [wedge, arc, snake, escort, hail];
const WAVES_PER_FLAGSHIP = 4;

/** Each wave has more squads than the last, closer together, faster and tougher. */
export function planWave(wave: number, random: Random): Sortie[] {
  const known = SQUADS.slice(0, wave + 1);
  // Each wave opens with its newest squad, so none depends on luck to be seen.
  const squads: Squad[] = [wave % WAVES_PER_FLAGSHIP === 0 ? flagship : known[known.length - 1]];
  while (squads.length < wave + 2) {
    squads.push(random.pick(known.filter((squad) => squad !== squads.at(-1))));
  }

  const pace = 1 + 0.1 * (wave - 1);
  const armour = 1 + 0.15 * (wave - 1);
  const secondsApart = 2.6 / pace ** 1.5;
  return squads.flatMap((squad, index) =>
    squad(random).map((flight) => ({
      ...flight,
      delay: index * secondsApart + flight.delay / pace,
      pace,
      armour,
      reload: random.range(0.15, 1),
    })),
  );
}
