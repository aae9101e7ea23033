import type { EntityFactory, Random } from 'mortise';
import { COLORS } from './art.js';
import type { Spot } from './lily-pad.js';

const FLOWERS = 7;

/** Sets the flowers in a loose ring, each on a pad. */
export function plantPond(
  random: Random,
  pads: EntityFactory<[Spot]>,
  lotuses: EntityFactory<[color: number]>,
): void {
  for (let at = 0; at < FLOWERS; at++) {
    const angle = ((at + random.range(0, 0.35)) / FLOWERS) * 2 * Math.PI;
    const reach = random.range(0.26, 0.39);
    const pad = pads.create({
      x: 0.5 + Math.cos(angle) * reach,
      y: 0.5 + Math.sin(angle) * reach,
      size: random.range(0.7, 1),
    });
    pad.angle = random.range(-Math.PI, Math.PI);
    lotuses.create(COLORS[at % COLORS.length]).parent = pad;
  }
}
