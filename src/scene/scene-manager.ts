import { codeOf, MortiseError, unknownName } from '../errors/mortise-error.js';
import type { Logger } from '../interfaces/logger.js';
import type { Scenes } from '../interfaces/scenes.js';
import { failedToStart } from '../wiring/instantiate.js';
import { token, type ServiceId } from '../wiring/token.js';
import type { Stage } from './stage.js';

/** A scene whose services have been made, and which has yet to take over. */
export interface OpenScene {
  readonly name: string;
  /** @internal */
  readonly stage: Stage;
  /** @internal */
  get<T>(id: ServiceId<T>): T;
  /** @internal */
  start(): unknown;
  /** @internal */
  dispose(): Promise<void>;
}

/** Makes the scenes that `Scenes` switches to. A plugin may `wrap` it, to choose when one takes over. */
export interface SceneFactory {
  readonly names: readonly string[];
  /** Calls `onOpen` before it returns if the scene has nothing to wait for. */
  open(name: string, onOpen: (scene: OpenScene) => void): Promise<void>;
}

export const SceneFactory = token<SceneFactory>('SceneFactory');

interface Switch {
  readonly name: string;
  readonly done: Promise<void>;
  readonly resolve: (started: PromiseLike<void>) => void;
  readonly reject: (error: unknown) => void;
  /** Set once it is made, until it can take over. */
  scene?: OpenScene;
}

export class SceneManager implements Scenes {
  active: OpenScene | undefined;
  private pending: Switch | undefined;
  private users = 0;
  private begun = false;
  private closed = false;

  constructor(
    private readonly factory: SceneFactory,
    private readonly logger: Logger,
  ) {}

  get names(): readonly string[] {
    return this.factory.names;
  }

  get current(): string | undefined {
    return this.active?.name;
  }

  get loading(): string | undefined {
    return this.pending?.name;
  }

  switchTo(name: string): Promise<void> {
    if (!this.begun) {
      const advice = "Name the first scene in createEngine's options";
      throw new MortiseError(
        'start-failed',
        `No scene can open before the modules have started. ${advice}.`,
      );
    }
    if (this.pending?.name === name) return this.pending.done;
    const done = this.enter(name);
    done.catch(this.report);
    return done;
  }

  /** `switchTo`, for a caller who will see the failure and needs no log of it. */
  enter(name: string): Promise<void> {
    if (this.closed) return Promise.reject(cancelled(name));
    if (!this.names.includes(name)) throw unknownName('scene', name, this.names);
    this.begun = true;
    this.cancelPending();
    const request = (this.pending = createSwitch(name));
    const onOpen = (scene: OpenScene): void => {
      if (this.pending !== request) return this.discard(scene);
      request.scene = scene;
      this.takeOver();
    };
    this.factory.open(name, onOpen).catch((error: unknown) => {
      if (this.pending === request) this.pending = undefined;
      request.reject(error);
    });
    return request.done;
  }

  /** Marks the current scene as in use. A switch waits for `leave`. */
  use(): Stage | undefined {
    this.users++;
    return this.active?.stage;
  }

  leave(): void {
    this.users--;
    this.takeOver();
  }

  /** Ends the current scene, and allows no other. */
  async close(): Promise<void> {
    this.closed = true;
    this.cancelPending();
    const { active } = this;
    this.active = undefined;
    await active?.dispose();
  }

  private takeOver(): void {
    const request = this.pending;
    if (this.users > 0 || !request?.scene) return;
    const previous = this.active;
    this.pending = undefined;
    this.active = request.scene;
    // A `dispose` or `start` may itself ask for a switch, which must wait for this one.
    this.use();
    if (previous) this.discard(previous);
    request.resolve(start(request.scene));
    this.leave();
  }

  private cancelPending(): void {
    const request = this.pending;
    this.pending = undefined;
    request?.reject(cancelled(request.name));
    if (request?.scene) this.discard(request.scene);
  }

  private discard(scene: OpenScene): void {
    scene.dispose().catch(this.report);
  }

  private readonly report = (error: unknown): void => {
    if (codeOf(error) === 'cancelled') return;
    this.logger.error(error instanceof Error ? error : String(error));
  };
}

async function start(scene: OpenScene): Promise<void> {
  try {
    await scene.start();
  } catch (cause) {
    failedToStart(`Scene "${scene.name}"`)(cause);
  }
}

function cancelled(name: string): MortiseError {
  return new MortiseError('cancelled', `The switch to scene "${name}" was overtaken.`);
}

function createSwitch(name: string): Switch {
  let settle!: Pick<Switch, 'resolve' | 'reject'>;
  const done = new Promise<void>((resolve, reject) => (settle = { resolve, reject }));
  return { name, done, ...settle };
}
