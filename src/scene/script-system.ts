import type { System } from '../interfaces/system.js';
import type { EntityWorld } from './entity-world.js';
import type { ScriptRunner } from './script-runner.js';

/** Gives scripts their place among the systems. */
export class ScriptSystem implements System {
  readonly #scripts: ScriptRunner;

  constructor(world: EntityWorld) {
    this.#scripts = world.scripts;
  }

  fixedUpdate(): void {
    this.#scripts.run('fixedUpdate');
  }

  update(): void {
    this.#scripts.run('update');
  }

  pausedUpdate(): void {
    this.#scripts.run('pausedUpdate');
  }

  beforeDraw(): void {
    this.#scripts.startNew();
  }
}
