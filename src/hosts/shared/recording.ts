import { Display } from '../../interfaces/display.js';
import { InputSource } from '../../interfaces/input-source.js';
import { Random, Seed } from '../../interfaces/random.js';
import { Recorder, RecordingSettings, StateProbes } from '../../interfaces/recorder.js';
import { SaveStore } from '../../interfaces/saves.js';
import { Scenes } from '../../interfaces/scenes.js';
import { Systems } from '../../interfaces/system.js';
import { World } from '../../interfaces/world.js';
import { SceneFactory } from '../../scene/scene-manager.js';
import { CountedRandom, RandomProbe } from '../../services/recording/counted-random.js';
import { SceneProbe, TransformProbe } from '../../services/recording/probes.js';
import { TapeWriter } from '../../services/recording/tape-writer.js';
import { Tape } from '../../services/recording/tape.js';
import { TapedClock } from '../../services/recording/taped-clock.js';
import { TapedDisplay } from '../../services/recording/taped-display.js';
import {
  stepWatcher,
  tapedInput,
  tapedSaves,
  tapedScenes,
} from '../../services/recording/taped-services.js';
import { GameClock } from '../../services/time/game-clock-token.js';
import { bind, contribute, wrap } from '../../wiring/bind.js';
import { defineModule } from '../../wiring/module.js';
import { random } from '../../modules/random.js';
import { saves } from '../browser/saves.js';

/**
 * Turns on `Recorder`, and records the game from its start.
 *
 * @example
 * const engine = await createEngine({ host, modules: [game, recording] });
 * const file = engine.get(Recorder).save();
 */
export const recording = defineModule({
  name: 'recording',
  needs: [random, saves],
  bindings: [
    bind(RecordingSettings).toValue({ hashEvery: 1 }),
    bind(Tape).toClass(TapeWriter, [RecordingSettings]),
    bind(Recorder).toAlias(Tape),

    wrap(Seed).withResult((own, tape) => tape.seed(own), [Tape]),
    wrap(GameClock).withClass(TapedClock, [Tape]),
    wrap(Display).withClass(TapedDisplay, [Tape]),
    wrap(InputSource).withResult(tapedInput, [Tape]),
    wrap(SaveStore).withResult(tapedSaves, [Tape]),
    wrap(SceneFactory).withResult(tapedScenes, [Tape]),

    bind(RandomProbe).toClass(RandomProbe),
    wrap(Random).withClass(CountedRandom, [RandomProbe]),
    contribute(StateProbes).toClass(SceneProbe, [Scenes, World]).perScene(),
    contribute(StateProbes).toClass(TransformProbe, [World]).perScene(),
    contribute(StateProbes).toAlias(RandomProbe),
    contribute(Systems).toResult(stepWatcher, [Tape, StateProbes]).perScene(),
  ],
});
