import type { FailurePolicy } from '../interfaces/failure-policy.js';
import type { Script } from '../interfaces/script.js';
import type { Updatable } from '../interfaces/system.js';
import { hookFailure } from './failures.js';
import { Roster } from './roster.js';

export type UpdateHook = keyof Updatable;

const UPDATE_HOOKS = ['fixedUpdate', 'update', 'pausedUpdate'] as const;

/** A component on an entity. One object may be a component of several. */
export interface Attachment {
  readonly component: Script;
  readonly entity: { readonly label: string };
  disposed: boolean;
}

/** Calls the hooks of a scene's scripts, so that a failure in one stops no other. */
export class ScriptRunner {
  private readonly unstarted = new Roster<Attachment, Attachment>();
  // One roster for each hook, so that an update visits only the scripts that have it.
  private readonly running = {
    fixedUpdate: new Roster<Attachment, Attachment>(),
    update: new Roster<Attachment, Attachment>(),
    pausedUpdate: new Roster<Attachment, Attachment>(),
  };

  constructor(private readonly failures: FailurePolicy) {}

  add(script: Attachment): void {
    const { component } = script;
    if (component.start ?? component.update ?? component.fixedUpdate ?? component.pausedUpdate) {
      this.unstarted.set(script, script);
    }
  }

  /** No hook but `dispose` is called after this. */
  halt(script: Attachment): void {
    this.unstarted.delete(script);
    for (const hook of UPDATE_HOOKS) this.running[hook].delete(script);
  }

  /** Starts the scripts added so far, and those that their `start` adds in turn. */
  startNew(): void {
    // Bounded, so that a script that spawns its like in `start` cannot hang the frame.
    for (let round = 0; round < 8 && this.unstarted.size > 0; round++) {
      this.unstarted.forEach(this.start, 'start');
    }
  }

  run(hook: UpdateHook): void {
    this.startNew();
    this.running[hook].forEach(this.call, hook);
  }

  dispose(script: Attachment): void {
    if (script.disposed) return;
    script.disposed = true;
    this.call(script, 'dispose');
  }

  private readonly call = ({ component, entity }: Attachment, hook: keyof Script): void => {
    try {
      // Spelled out because a call by computed name is several times slower.
      if (hook === 'update') component.update?.();
      else component[hook]?.();
    } catch (error) {
      this.failures.handle(hookFailure(component, hook, error, entity.label), component);
    }
  };

  private readonly start = (script: Attachment, hook: 'start'): void => {
    this.unstarted.delete(script);
    for (const name of UPDATE_HOOKS)
      if (script.component[name]) this.running[name].set(script, script);
    this.call(script, hook);
  };
}
