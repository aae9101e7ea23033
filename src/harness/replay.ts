import { createEngine } from '../composition-root.js';
import { MortiseError } from '../errors/mortise-error.js';
import { replaying } from '../hosts/shared/replaying.js';
import { watchErrors } from '../hosts/testing/checks/watch-errors.js';
import { testHost, type TestHost, type TestHostOptions } from '../hosts/testing/test-host.js';
import { Clock } from '../interfaces/clock.js';
import type { Engine, EngineOptions } from '../interfaces/engine.js';
import { Recorder, Replay, type ReplayDifference } from '../interfaces/recorder.js';
import { Systems, type System } from '../interfaces/system.js';
import { contribute } from '../wiring/bind.js';
import type { Module } from '../wiring/module.js';

/** The game as `createEngine` takes it, and the test host's options that a recording leaves open. */
export interface ReplayOptions
  extends
    Omit<EngineOptions, 'host'>,
    Omit<TestHostOptions, 'seed' | 'width' | 'height' | 'pixelRatio'> {
  /** False draws only the first and last frames, which is faster. */
  readonly draw?: boolean;
}

/** What `replay` rejects with when the game parts from its recording. */
export class ReplayError extends MortiseError {
  override readonly name = 'ReplayError';

  constructor(readonly difference: ReplayDifference) {
    super('replay-differs', difference.message);
  }
}

/**
 * Plays a recording on a test host, as fast as it can. It gives the engine at the end of the
 * recording, for you to examine and dispose, or rejects at the first step that differs. It also
 * rejects if the game throws or logs an error.
 *
 * @param file What `Recorder.save` gave, as text or bytes.
 * @example
 * const { engine } = await replay(await readFile('win.replay.json'), { modules: [game] });
 * expect(engine.get(Scenes).current).toBe('victory');
 */
export async function replay(
  file: string | Uint8Array,
  { modules = [], overrides, scene, draw = true, ...hostOptions }: ReplayOptions,
): Promise<{ engine: Engine; host: TestHost }> {
  const host = testHost({ ...hostOptions, pixelRatio: 1 });
  const all = [...modules, replaying(file, host.window), ...(draw ? [] : [unseen])];
  const engine = await createEngine({ host, modules: all, overrides, scene });
  const errors = watchErrors(engine);
  try {
    const player = engine.get(Replay);
    player.speed = Infinity;
    engine.start();
    const difference = await player.finished;
    // An error is the likely cause of a difference, so it comes first.
    errors.check();
    if (difference) throw new ReplayError(difference);
    engine.stop();
    return { engine, host };
  } catch (error) {
    await engine.dispose().catch(() => undefined);
    throw error;
  } finally {
    errors.stop();
  }
}

function skipDraws(clock: Clock, recorder: Recorder, { length }: Replay): System {
  return {
    afterDraw() {
      const nextFrame = recorder.frames + 2;
      if (nextFrame < length) clock.suppressDraw();
    },
  };
}

const unseen: Module = {
  name: 'unseen replay',
  bindings: [contribute(Systems).toResult(skipDraws, [Clock, Recorder, Replay])],
};
