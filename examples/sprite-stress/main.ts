import { browserHost, createEngine, FrameSource, wrap } from 'mortise';
import { element, showFailure } from '../page/page.js';
import { game } from './game.js';
import { Swarm } from './swarm.js';

const SECONDS_BETWEEN_REPORTS = 0.5;

/** Decorates the host's frames to time them, so that the game itself needs no real clock. */
class TimedFrames implements FrameSource {
  private readonly output = element('output');
  private frames = 0;
  private seconds = 0;
  private scriptMs = 0;

  constructor(
    private readonly inner: FrameSource,
    private readonly swarm: Swarm,
  ) {}

  start(onFrame: (elapsed: number) => void): () => void {
    return this.inner.start((elapsed) => {
      const before = performance.now();
      onFrame(elapsed);
      this.scriptMs += performance.now() - before;
      this.seconds += elapsed;
      this.frames++;
      if (this.seconds >= SECONDS_BETWEEN_REPORTS) this.report();
    });
  }

  private report(): void {
    const average = (ms: number): string => `${(ms / this.frames).toFixed(1)} ms`;
    this.output.value = [
      `${this.swarm.count.toLocaleString('en')} sprites`,
      `frame ${average(this.seconds * 1000)}`,
      `script ${average(this.scriptMs)}`,
    ].join(' · ');
    this.frames = this.seconds = this.scriptMs = 0;
  }
}

createEngine({
  host: browserHost(element('canvas')),
  modules: [game],
  overrides: [wrap(FrameSource).withClass(TimedFrames, [Swarm])],
})
  .then((engine) => engine.start())
  .catch(showFailure);
