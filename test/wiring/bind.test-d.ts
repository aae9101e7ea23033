// Checked by `tsc`: every `@ts-expect-error` here is a mistake that must not compile.
import { ContainerModule } from 'inversify';
import {
  bind,
  Clock,
  contribute,
  Input,
  listToken,
  Logger,
  token,
  withServices,
  wrap,
} from 'mortise';
import type { Engine, Entity, EntityFactory, Factory, World } from 'mortise';
import { expectTypeOf } from 'vitest';

interface Score {
  points: number;
}
const Score = token<Score>('Score');
const Scores = listToken<Score>('Scores');

declare class PlainScore implements Score {
  points: number;
}
declare class TimedScore implements Score {
  constructor(clock: Clock, logger: Logger);
  points: number;
}
declare class OptionalScore implements Score {
  constructor(clock?: Clock);
  points: number;
}
declare class LoggedScore implements Score {
  constructor(inner: Score, logger: Logger);
  points: number;
}
declare class Total implements Score {
  constructor(all: readonly Score[]);
  points: number;
}

// Values and aliases
bind(Score).toValue({ points: 1 });
// @ts-expect-error the wrong type
bind(Score).toValue({ points: 'one' });
// @ts-expect-error a member is missing
bind(Score).toValue({});
bind(Score).toAlias(PlainScore);
// @ts-expect-error an alias of another type
bind(Score).toAlias(Clock);
// @ts-expect-error a string is no token
bind('Score');

// Classes
bind(Score).toClass(PlainScore);
bind(Score).toClass(PlainScore, []);
bind(Score).toClass(OptionalScore);
bind(Score).toClass(OptionalScore, [Clock]);
bind(Score).toClass(TimedScore, [Clock, Logger]);
// @ts-expect-error the tokens are left out
bind(Score).toClass(TimedScore);
// @ts-expect-error a token is missing
bind(Score).toClass(TimedScore, [Clock]);
// @ts-expect-error a token too many
bind(Score).toClass(TimedScore, [Clock, Logger, Input]);
// @ts-expect-error the wrong order
bind(Score).toClass(TimedScore, [Logger, Clock]);
// @ts-expect-error the wrong token
bind(Score).toClass(TimedScore, [Clock, Input]);
// @ts-expect-error the class is not a Clock
bind(Clock).toClass(PlainScore);

// Functions
bind(Score).toResult((clock) => ({ points: clock.frame }), [Clock]);
bind(Score).toAsyncResult((clock) => Promise.resolve({ points: clock.frame }), [Clock]);
// @ts-expect-error a token is missing
bind(Score).toResult((clock: Clock) => ({ points: clock.frame }));
// @ts-expect-error the wrong token
bind(Score).toResult((clock: Clock) => ({ points: clock.frame }), [Logger]);
// @ts-expect-error a promise needs toAsyncResult
bind(Score).toResult(() => Promise.resolve({ points: 1 }));

// Lists
contribute(Scores).toClass(PlainScore);
bind(Score).toClass(Total, [Scores]);
// @ts-expect-error the token is not a list
contribute(Score);
// @ts-expect-error not an item of the list
contribute(Scores).toValue(1);
// @ts-expect-error one where a list is needed
bind(Score).toClass(Total, [Score]);

// Wrappers
wrap(Score).withClass(LoggedScore, [Logger]);
wrap(Score).withResult((inner) => ({ points: inner.points * 2 }));
wrap(Score).withResult((inner, clock) => ({ points: inner.points + clock.frame }), [Clock]);
// @ts-expect-error a token is missing
wrap(Score).withClass(LoggedScore);
// @ts-expect-error it does not take the wrapped service first
wrap(Score).withClass(TimedScore, [Logger]);

// Factories
declare class Bonus implements Score {
  constructor(clock: Clock, points: number);
  points: number;
}
declare class Bullet {
  constructor(clock: Clock, entity: Entity, speed: number);
  update(): void;
}
const Bonuses = token<Factory<Score, [points: number]>>('Bonuses');
const Bullets = token<EntityFactory<[speed: number]>>('Bullets');

bind(Bonuses).toFactory(Bonus, [Clock]);
bind(Bullets).toEntityFactory(Bullet, [Clock]);
// @ts-expect-error a token is missing
bind(Bonuses).toFactory(Bonus);
// @ts-expect-error a token is missing
bind(Bullets).toEntityFactory(Bullet, []);
// @ts-expect-error the wrong token
bind(Bullets).toEntityFactory(Bullet, [Input]);
// @ts-expect-error the run-time arguments differ
bind(token<EntityFactory<[name: string]>>('Named')).toEntityFactory(Bullet, [Clock]);
// @ts-expect-error the factory gives no speed
bind(token<EntityFactory>('Bare')).toEntityFactory(Bullet, [Clock]);
// @ts-expect-error not a factory
bind(Score).toFactory(Bonus, [Clock]);
// @ts-expect-error it makes no entities
bind(Bonuses).toEntityFactory(Bullet, [Clock]);

// Hooks, look-ups and queries
withServices([Clock, Scores], (clock, scores) => {
  expectTypeOf(clock).toEqualTypeOf<Clock>();
  expectTypeOf(scores).toEqualTypeOf<readonly Score[]>();
});
// @ts-expect-error the wrong token
withServices([Logger], (clock: Clock) => clock.frame);

declare const engine: Engine;
expectTypeOf(engine.get(Score)).toEqualTypeOf<Score>();
expectTypeOf(engine.get(Bullets).create(40)).toEqualTypeOf<Entity>();
// @ts-expect-error the wrong argument
engine.get(Bullets).create('fast');

declare const world: World;
expectTypeOf(world.create().add(new PlainScore())).toEqualTypeOf<PlainScore>();
// @ts-expect-error a class in place of a component
world.create().add(PlainScore);
world.query(Bullet, PlainScore).forEach((entity, bullet, score) => {
  expectTypeOf(entity).toEqualTypeOf<Entity>();
  expectTypeOf(bullet).toEqualTypeOf<Bullet>();
  expectTypeOf(score).toEqualTypeOf<PlainScore>();
});

// Tokens keep their type inside inversify
new ContainerModule(({ bind }) => {
  bind(Score).toConstantValue({ points: 1 });
  // @ts-expect-error the wrong type
  bind(Score).toConstantValue(1);
});
