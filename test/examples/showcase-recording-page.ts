// The page that scripts/record-showcase.js drives: the showcase, a recorder and the bot's advice.
import {
  bind,
  browserHost,
  Clock,
  createEngine,
  Recorder,
  recording,
  RecordingSettings,
} from 'mortise';
import { game } from '../../examples/showcase/game.js';
import { Round } from '../../examples/showcase/rules/round.js';
import { playShowcase } from './showcase-bot.js';

/** The most of a frame's real length that the game is told of, so the bot steers well on a slow GPU. */
const LONGEST_FRAME_MS = 40;
/** Shadows cost a software GPU as much on a tiny canvas as on a large one. */
const DRAW_EVERY = 60;

// Frames take turns with the bot, whose keys have to go round by way of the script.
const realFrame = requestAnimationFrame.bind(window);
let waiting: FrameRequestCallback[] = [];
let [realTime, gameTime] = [0, 0];
window.requestAnimationFrame = (callback) => waiting.push(callback);

async function runFrame(): Promise<void> {
  const now = await new Promise(realFrame);
  gameTime += Math.min(now - realTime, LONGEST_FRAME_MS);
  realTime = now;
  const due = waiting;
  waiting = [];
  for (const callback of due) callback(gameTime);
}

async function open() {
  const engine = await createEngine({
    host: browserHost(document.querySelector('canvas')),
    modules: [game, recording],
    overrides: [bind(RecordingSettings).toValue({ hashEvery: 10 })],
  });
  const round = engine.get(Round);
  const bot = playShowcase(engine);
  let frames = 0;
  engine.start();
  return {
    async frame() {
      if (frames++ % DRAW_EVERY !== 0) engine.get(Clock).suppressDraw();
      await runFrame();
      const { phase, secondsInPhase, score } = round;
      return { keys: bot.next().value ?? [], phase, secondsInPhase, score };
    },
    save: () => engine.get(Recorder).save(),
  };
}

Object.assign(window, { showcase: open() });
