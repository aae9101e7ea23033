import { invalidArgument, MortiseError } from '../../errors/mortise-error.js';
import type { FrameSource } from '../../interfaces/frame-source.js';
import type { SceneManager } from '../../scene/scene-manager.js';
import type { Phase, Stage } from '../../scene/stage.js';
import type { Presenter } from '../gpu/presenter.js';
import type { GameClock } from './game-clock-token.js';

export class GameLoop {
  #stopFrames: (() => void) | undefined;
  #inFrame = false;
  #drawing = false;
  #closed = false;
  #afterFrame: (() => void) | undefined;

  constructor(
    private readonly frames: FrameSource,
    private readonly clock: GameClock,
    private readonly scenes: SceneManager,
    private readonly presenter: Presenter,
  ) {
    presenter.pictureWanted.subscribe(() => this.#draw(true));
  }

  start(): void {
    if (this.#stopFrames) {
      throw new MortiseError('already-started', 'The engine is running. Call start() once.');
    }
    this.#stopFrames = this.frames.start((elapsed) => this.#runFrame(elapsed));
  }

  stop(): void {
    this.#stopFrames?.();
    this.#stopFrames = undefined;
  }

  step(frames: number): void {
    if (!Number.isInteger(frames) || frames < 0) {
      throw invalidArgument('The number of frames to step', 'a whole number, 0 or more', frames);
    }
    for (let frame = 0; frame < frames && !this.#closed; frame++) this.#runFrame(this.clock.step);
  }

  /** Stops for good, then runs `tearDown`: now, or if the game itself asked, when the frame ends. */
  close(tearDown: () => Promise<void>): Promise<void> {
    this.stop();
    this.#closed = true;
    if (!this.#inFrame) return tearDown();
    return new Promise((resolve) => (this.#afterFrame = () => resolve(tearDown())));
  }

  #runFrame(elapsed: number): void {
    if (this.#inFrame) {
      throw new MortiseError('already-started', 'A frame is running. Step from outside the game.');
    }
    this.#inFrame = true;
    try {
      this.presenter.beginFrame();
      this.clock.beginFrame(elapsed);
      this.#update();
      this.#draw(this.clock.beginDraw());
    } finally {
      this.#inFrame = false;
      this.presenter.endFrame();
      this.#afterFrame?.();
    }
  }

  #update(): void {
    const { clock } = this;
    if (clock.stopped) return this.#run('pausedUpdate');
    const fixed = clock.mode === 'fixed';
    while (clock.beginStep()) this.#run('fixedUpdate', fixed ? 'update' : undefined);
    if (fixed) return;
    clock.beginVariableUpdate();
    this.#run('update');
  }

  /** A scene switch waits until both phases have run, so that one step sees one scene. */
  #run(phase: Phase, next?: Phase): void {
    const stage = this.scenes.use();
    try {
      stage?.run(phase);
      if (next) stage?.run(next);
    } finally {
      this.scenes.leave();
    }
  }

  #draw(present: boolean): void {
    if (this.#drawing) return;
    const stage = this.scenes.use();
    this.#drawing = true;
    try {
      stage?.run('beforeDraw');
      if (stage && present) this.presenter.draw(stage.passes);
    } finally {
      this.#endDraw(stage);
    }
  }

  #endDraw(stage: Stage | undefined): void {
    try {
      stage?.run('afterDraw');
    } finally {
      this.#drawing = false;
      this.scenes.leave();
    }
  }
}
