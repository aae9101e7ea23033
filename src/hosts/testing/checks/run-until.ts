import { checkWhole } from '../../../errors/check-whole.js';
import { invalidArgument } from '../../../errors/mortise-error.js';
import { checkOptionNames } from '../../../errors/options.js';
import { Assets } from '../../../interfaces/assets.js';
import { Clock } from '../../../interfaces/clock.js';
import { Device } from '../../../interfaces/device.js';
import type { Engine } from '../../../interfaces/engine.js';
import { Scenes } from '../../../interfaces/scenes.js';
import { World } from '../../../interfaces/world.js';
import { failed } from './failed.js';
import { nextTurn, realTime, rest } from './turns.js';
import { watchErrors } from './watch-errors.js';

/** The options of `runUntil`. */
export interface RunOptions {
  /** What a failure says was waited for: the condition's source, if left out. */
  readonly what?: string;
  /** The most frames to run: 3600, a minute of play, if left out. */
  readonly frames?: number;
  /** The most real seconds to wait for one spell of loading: 4, if left out. */
  readonly loadSeconds?: number;
  /** Called before each frame, with the number run so far: the place for a scripted player. */
  readonly eachFrame?: (frame: number) => void;
}

/**
 * Steps a game until `condition` holds, and gives the number of frames that took. No frame runs
 * while a scene or an asset loads, so the count does not depend on the disk. It rejects with the
 * first error that a script throws or that the game logs.
 *
 * @example
 * await runUntil(engine, () => score.points >= 100, { what: 'a score of 100' });
 */
export async function runUntil(
  engine: Engine,
  condition: () => unknown,
  options: RunOptions = {},
): Promise<number> {
  checkOptionNames('runUntil', options, ['what', 'frames', 'loadSeconds', 'eachFrame']);
  const { what = `\`${String(condition)}\``, frames = 3600, loadSeconds = 4, eachFrame } = options;
  if (typeof condition !== 'function') {
    throw invalidArgument("runUntil's condition", 'a function', condition);
  }
  checkWhole("runUntil's frames", frames, 0);
  if (!(loadSeconds >= 0)) throw invalidArgument('loadSeconds', '0 or more', loadSeconds);

  const errors = watchErrors(engine);
  try {
    for (let frame = 0; ; frame++) {
      await nextTurn();
      const deadline = realTime() + loadSeconds * 1000;
      for (let load = loadOf(engine); load; load = loadOf(engine)) {
        errors.check();
        if (realTime() > deadline) {
          throw failed(`Waited for ${what}, but ${load} was still loading after ${loadSeconds} s.`);
        }
        await rest();
      }
      errors.check();
      if (holds(condition)) return frame;
      if (frame === frames) throw failed(`Waited ${frames} frames for ${what}. ${stateOf(engine)}`);
      eachFrame?.(frame);
      engine.step();
    }
  } finally {
    errors.stop();
  }
}

function holds(condition: () => unknown): boolean {
  const result = condition();
  if (result instanceof Promise) {
    throw invalidArgument("runUntil's condition", 'a function that answers at once', 'async');
  }
  return Boolean(result);
}

function loadOf(engine: Engine): string | undefined {
  const scene = engine.get(Scenes).loading;
  if (scene !== undefined) return `scene "${scene}"`;
  const { started, finished } = engine.get(Assets).progress;
  return started > finished ? 'an asset' : undefined;
}

function stateOf(engine: Engine): string {
  const { time, paused, timeScale } = engine.get(Clock);
  const { state } = engine.get(Device);
  return [
    `Scene "${engine.get(Scenes).current ?? ''}" has ${engine.get(World).size} entities`,
    `at ${time.toFixed(2)} s`,
    ...(paused || timeScale === 0 ? ['and the clock is paused'] : []),
    ...(state === 'ready' ? [] : [`and the device is ${state}`]),
  ]
    .join(', ')
    .concat('.');
}
