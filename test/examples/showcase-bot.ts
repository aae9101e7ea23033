import type { Engine } from 'mortise';
import { Hero } from '../../examples/showcase/hero/hero.js';
import { BEACON, CRATES, CRYSTALS, RUIN, STEPPING_STONES } from '../../examples/showcase/layout.js';
import type { Spot } from '../../examples/showcase/layout.js';
import { Level } from '../../examples/showcase/rules/level.js';
import { Round } from '../../examples/showcase/rules/round.js';

type Keys = Generator<string[], void>;

/** The hero slides for about this many seconds' travel after a key is let go. */
const SLIDE = 0.07;

/** Wins the showcase. It only looks, and yields the keys to hold in each frame. */
export function* playShowcase(engine: Engine): Keys {
  const { entity, character } = engine.get(Hero);
  const { position } = entity;
  const round = engine.get(Round);

  function towards({ x, z }: Spot): string[] {
    const east = x - position.x - character.velocity.x * SLIDE;
    const south = z - position.z - character.velocity.z * SLIDE;
    return [
      ...(Math.abs(east) < 0.2 ? [] : [east > 0 ? 'ArrowRight' : 'ArrowLeft']),
      ...(Math.abs(south) < 0.2 ? [] : [south > 0 ? 'ArrowDown' : 'ArrowUp']),
    ];
  }

  function* runTo(spot: Spot): Keys {
    while (round.phase === 'playing' && towards(spot).length > 0) yield towards(spot);
  }

  function* jumpTo(spot: Spot): Keys {
    while (character.grounded) yield [...towards(spot), 'Space'];
    while (!character.grounded) yield towards(spot);
    yield* runTo(spot);
  }

  yield ['Enter'];
  while (round.phase !== 'playing') yield [];
  yield* runTo(CRYSTALS[0]);

  const crate = engine.get(Level).pieces[0].position;
  yield* runTo({ x: CRATES[0].x, z: CRATES[0].z + 1.6 });
  while (crate.z > RUIN.z + RUIN.depth / 2 + 0.7) yield towards({ x: crate.x, z: RUIN.z });
  yield* runTo({ x: crate.x, z: crate.z + 1.5 });
  yield* jumpTo(crate);
  yield* jumpTo(RUIN);

  yield* runTo({ x: 4, z: RUIN.z });
  yield* runTo({ x: CRYSTALS[2].x + 1.6, z: CRYSTALS[2].z });
  yield* jumpTo({ x: CRYSTALS[2].x - 1.5, z: CRYSTALS[2].z });
  yield* runTo(CRYSTALS[3]);

  const [first, second, third] = STEPPING_STONES;
  const shore = { x: first.x + 3, z: first.z };
  yield* runTo(shore);
  for (const spot of [first, second, third, second, first, shore]) yield* jumpTo(spot);

  yield* runTo({ x: -7.5, z: 2.5 });
  yield* runTo({ x: -6.5, z: -2 });
  yield* runTo(BEACON);
}
