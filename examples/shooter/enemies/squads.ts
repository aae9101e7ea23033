import type { Random } from 'mortise';
import { CENTRE, FIELD } from '../field.js';
import { KINDS, type EnemyKind } from './kinds.js';
import { descend, dive, patrol, swoop, weave, type Path } from './paths.js';

export interface Flight {
  readonly kind: EnemyKind;
  readonly path: Path;
  /** Seconds until it sets off. */
  readonly delay: number;
}

/** Enemies that fly together. */
export type Squad = (random: Random) => Flight[];

const several = (count: number, flight: (index: number) => Flight): Flight[] =>
  Array.from({ length: count }, (_, index) => flight(index));

export const wedge: Squad = (random) => {
  const x = random.range(300, FIELD.width - 300);
  return several(5, (index) => ({
    kind: KINDS.drone,
    path: descend(x + (index - 2) * 110),
    delay: Math.abs(index - 2) * 0.3,
  }));
};

export const snake: Squad = (random) => {
  const path = weave(random.range(260, FIELD.width - 260));
  return several(5, (index) => ({ kind: KINDS.weaver, path, delay: index * 0.5 }));
};

export const arc: Squad = (random) => {
  const path = swoop(random.pick([-1, 1]), random.range(480, 780));
  return several(6, (index) => ({ kind: KINDS.diver, path, delay: index * 0.32 }));
};

export const hail: Squad = (random) => {
  const anywhere = (): number => random.range(70, FIELD.width - 70);
  return several(6, (index) => ({
    kind: KINDS.diver,
    path: dive(anywhere(), anywhere()),
    delay: index * 0.35,
  }));
};

export const escort: Squad = (random) => {
  const y = random.range(200, 380);
  const apart = random.range(140, 300);
  return [-1, 1].map((side) => ({
    kind: KINDS.gunship,
    path: patrol(CENTRE + side * apart, y, side * 70, 9),
    delay: 0,
  }));
};

export const flagship: Squad = () => [
  { kind: KINDS.mothership, path: patrol(CENTRE, 270, 290, 40), delay: 0 },
];
