import {
  Audio,
  audio,
  AudioOutput,
  AudioOutputs,
  bind,
  Camera,
  Clock,
  createEngine,
  Files,
  SoundSource,
  WebAudioOutput,
  World,
} from 'mortise';
import { testHost } from 'mortise/testing';
import { urlFiles } from '../../../src/hosts/browser/url-files.js';

const RATE = 25_600;
/** A whole number of the 128-sample blocks that Web Audio renders. */
const STEP = 0.02;

/** The mock GPU, with the page's files and real Web Audio. */
async function start(override) {
  const host = testHost({ quiet: true });
  const overrides = [bind(Files).toValue(urlFiles(location.href)), override];
  const engine = await createEngine({ host, modules: [audio], overrides });
  const sounds = engine.get(Audio);
  const made = (sample, more = {}) => {
    const samples = Float32Array.from({ length: RATE }, (_, at) => sample(at / RATE));
    return sounds.create({ samples, sampleRate: RATE, ...more });
  };
  const services = { audio: sounds, clock: engine.get(Clock), world: engine.get(World) };
  // A ramp's value tells the place in it that is playing.
  return { ...services, engine, host, made, ones: made(() => 1), ramp: made((time) => time) };
}

/** Renders two seconds, a frame at a time, and gives both channels at each hundredth of a second. */
async function render(script) {
  const context = new OfflineAudioContext(2, RATE * 2, RATE);
  const game = await start(bind(AudioOutput).toValue(new WebAudioOutput(context)));
  const cues = new Map();
  await script({
    ...game,
    Camera,
    SoundSource,
    at: (time, cue) => cues.set(Math.round(time / STEP), cue),
  });
  game.engine.step();
  for (let frame = 1; frame < 2 / STEP; frame++) {
    void context.suspend((frame * STEP * RATE - 0.5) / RATE).then(async () => {
      await cues.get(frame)?.();
      game.engine.step();
      await context.resume();
    });
  }
  const buffer = await context.startRendering();
  const [left, right] = [0, 1].map((side) => [
    ...buffer.getChannelData(side).filter((_, at) => at % (RATE / 100) === 0),
  ]);
  return { left, right, voices: game.audio.voiceCount };
}

/** The browser's own output, with a meter on all that reaches its speakers. */
async function live() {
  const game = await start(bind(AudioOutputs).toValue([]));
  const { context } = game.engine.get(AudioOutput) as WebAudioOutput;
  const meter = new AnalyserNode(context);
  Object.defineProperty(context, 'destination', {
    value: meter.connect(context.destination) && meter,
  });
  const frames = setInterval(() => game.engine.step(), 16);
  const samples = new Float32Array(1);
  const level = () => (meter.getFloatTimeDomainData(samples), samples[0]);
  const end = () => (clearInterval(frames), game.engine.dispose());
  return { ...game, context, level, end };
}

// With no help from the test, whose every call counts as a gesture.
if (location.search) {
  void live().then((game) => {
    Object.assign(window, { game });
    game.audio.playMusic('steady.wav');
    game.audio.play(game.ones);
    const report = setInterval(() => {
      if (game.audio.voiceCount > 0) return;
      console.log(`locked: ${game.audio.locked}`);
      clearInterval(report);
    }, 20);
  });
}
Object.assign(window, { render });
