import type { Script } from '../interfaces/script.js';
import type { Updatable } from '../interfaces/system.js';
import type { Guard, Owner } from './guard.js';

const UPDATE_HOOKS = ['fixedUpdate', 'update', 'pausedUpdate'] as const;
/** How many times over a `start` may add scripts that start in the same pass. */
const MOST_GENERATIONS = 8;

/** A component on an entity. One object may be a component of several. */
export interface Attachment {
  readonly component: Script;
  readonly entity: Owner;
  /** Halted, it gets no call but `dispose`. */
  state: 'active' | 'halted' | 'disposed';
}

/** Calls the hooks of a scene's scripts, so that a failure in one stops no other. */
export class ScriptRunner {
  readonly #unstarted: Attachment[] = [];
  #nextToStart = 0;
  // One list for each hook, so that an update visits only the scripts that have it.
  readonly #running: Record<keyof Updatable, Attachment[]> = {
    fixedUpdate: [],
    update: [],
    pausedUpdate: [],
  };
  #anyHalted = false;

  constructor(private readonly guard: Guard) {}

  add(script: Attachment): void {
    const { component } = script;
    if (component.start ?? component.update ?? component.fixedUpdate ?? component.pausedUpdate) {
      this.#unstarted.push(script);
    }
  }

  halt(script: Attachment): void {
    script.state = 'halted';
    this.#anyHalted = true;
  }

  dispose(script: Attachment): void {
    if (script.state === 'disposed') return;
    script.state = 'disposed';
    if (script.component.dispose) this.#call(script, 'dispose');
  }

  /** Starts the scripts added so far, and those that their `start` adds in turn. */
  startNew(): void {
    const unstarted = this.#unstarted;
    // Bounded, so that a script that spawns its like in `start` cannot hang the frame.
    for (let generation = 0; generation < MOST_GENERATIONS && unstarted.length > 0; generation++) {
      const end = unstarted.length;
      while (this.#nextToStart < Math.min(end, unstarted.length)) {
        this.#start(unstarted[this.#nextToStart++]);
      }
      unstarted.copyWithin(0, this.#nextToStart).length -= this.#nextToStart;
      this.#nextToStart = 0;
    }
  }

  run(hook: keyof Updatable): void {
    this.startNew();
    if (this.#anyHalted) this.#dropHalted();
    const scripts = this.#running[hook];
    for (let index = 0, end = scripts.length; index < end; index++) {
      if (scripts[index].state === 'active') this.#call(scripts[index], hook);
    }
  }

  #start(script: Attachment): void {
    if (script.state !== 'active') return;
    const { component } = script;
    const running = this.#running;
    if (component.fixedUpdate) running.fixedUpdate.push(script);
    if (component.update) running.update.push(script);
    if (component.pausedUpdate) running.pausedUpdate.push(script);
    if (component.start) this.#call(script, 'start');
  }

  #dropHalted(): void {
    this.#anyHalted = false;
    for (const hook of UPDATE_HOOKS) {
      const scripts = this.#running[hook];
      let kept = 0;
      for (const script of scripts) if (script.state === 'active') scripts[kept++] = script;
      scripts.length = kept;
    }
  }

  #call({ component, entity }: Attachment, hook: keyof Script): void {
    this.guard.call(component, hook, entity);
  }
}
