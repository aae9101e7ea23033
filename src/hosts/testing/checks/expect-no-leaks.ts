import { invalidArgument } from '../../../errors/mortise-error.js';
import { checkOptionNames } from '../../../errors/options.js';
import type { Engine } from '../../../interfaces/engine.js';
import type { Signal } from '../../../interfaces/signal.js';
import type { TestHost } from '../test-host.js';
import { Census } from './census.js';
import { failed } from './failed.js';
import { runUntil } from './run-until.js';
import { watchErrors } from './watch-errors.js';

/** The options of `expectNoLeaks`. */
export interface LeakOptions {
  /** How many rounds are counted, after one that fills caches: 3, if left out. */
  readonly rounds?: number;
  /** Signals of the game's own whose listeners to count, by name. */
  readonly signals?: Readonly<Record<string, Signal>>;
}

/**
 * Plays `round` several times, and fails if something grows every time: GPU resources, texture
 * references, entities, listeners or voices. A round should leave the game as it found it. One more
 * frame runs after each, so that what is made on first use is counted.
 *
 * @example
 * await expectNoLeaks({ engine, host }, () => engine.get(Scenes).switchTo('level'));
 */
export async function expectNoLeaks(
  { engine, host }: { readonly engine: Engine; readonly host?: TestHost },
  round: () => unknown,
  options: LeakOptions = {},
): Promise<void> {
  checkOptionNames('expectNoLeaks', options, ['rounds', 'signals']);
  const { rounds = 3, signals = {} } = options;
  if (!Number.isInteger(rounds) || rounds < 1) {
    throw invalidArgument('rounds', 'a whole number above 0', rounds);
  }
  const census = new Census(engine, host, signals);
  const errors = watchErrors(engine);
  const taken: Map<string, number>[] = [];
  try {
    while (taken.length <= rounds) {
      await round();
      let frames = 0;
      await runUntil(engine, () => frames++ > 0, { what: 'the round to end' });
      errors.check();
      taken.push(census.take());
    }
  } finally {
    errors.stop();
    census.stop();
  }
  const leaks = [...taken[rounds].keys()].flatMap((what) => {
    const counts = taken.map((one) => one.get(what) ?? 0);
    const grows = counts.every((count, index) => index === 0 || count > counts[index - 1]);
    return grows ? `${what}: ${counts.join(' → ')}` : [];
  });
  if (leaks.length > 0) throw failed('The game leaks. These grew in every round:', leaks);
}
