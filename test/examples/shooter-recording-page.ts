import { browserHost, browserSaves, Clock, createEngine, createSaveStore } from 'mortise';
import { Recorder, recording, Replay, replaying, SaveStore, type Engine } from 'mortise';
import { game } from '../../examples/shooter/game.js';
import { HIGH_SCORE } from '../../examples/shooter/rules/high-score.js';
import { stateOf } from './shooter-script.js';

// The shooter in a browser, on the real loop, recorded or replayed.

let engine: Engine;
const newCanvas = () => document.body.appendChild(document.createElement('canvas'));

const shooter = {
  async record() {
    const canvas = newCanvas();
    canvas.style.cssText = 'position: fixed; inset: 0; width: 100%; height: 100%';
    engine = await createEngine({ host: browserHost(canvas), modules: [game, recording] });
    engine.start();
  },
  state: () => stateOf(engine),
  paused: () => engine.get(Clock).paused,
  async finish() {
    engine.stop();
    const result = { file: engine.get(Recorder).save(), state: stateOf(engine) };
    const { best } = await engine.get(SaveStore).read(HIGH_SCORE);
    await engine.dispose();
    return { ...result, best };
  },
  async watch(file: string) {
    const canvas = newCanvas();
    const host = browserHost(canvas, { autoSize: false });
    engine = await createEngine({ host, modules: [game, replaying(file, canvas)] });
    engine.get(Replay).speed = 4;
    engine.start();
    return { difference: await engine.get(Replay).finished, state: stateOf(engine) };
  },
  best: async () => (await createSaveStore(browserSaves()).read(HIGH_SCORE)).best,
  setBest: (best: number) => createSaveStore(browserSaves()).write(HIGH_SCORE, { best }),
};
Object.assign(window, { shooter });

export type ShooterPage = typeof shooter;
