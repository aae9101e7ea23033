import type { Binding } from '../wiring/binding.js';
import type { AnyModule, Module } from '../wiring/module.js';
import type { ServiceGraph } from '../wiring/service-graph.js';
import type { ServiceId } from '../wiring/token.js';

/** The options of `createEngine`. */
export interface EngineOptions {
  /** The platform: `browserHost`, `nodeHost` or `testHost`. */
  readonly host: Module;
  readonly modules?: readonly AnyModule[];
  /** Bindings that replace or wrap those of the host, the engine, the modules and their scenes. */
  readonly overrides?: readonly Binding[];
  /** The scene to open: by default the first scene of the last module that has any. */
  readonly scene?: string;
}

/** A running game. It has no token, so it cannot be injected. */
export interface Engine {
  /** Runs frames as the host supplies them. Starting a running engine is an error. */
  start(): void;
  /** Stops the frames; `start` resumes them. */
  stop(): void;
  /** Runs `frames` frames now, each as if one fixed step of real time had passed. */
  step(frames?: number): void;
  /** A service as the current scene sees it. For an entry point or a test. */
  get<T>(token: ServiceId<T>): T;
  readonly graph: ServiceGraph;
  /**
   * Stops, then disposes the scene and every service, last made first. It rejects with every
   * failure on the way, after finishing the rest.
   */
  dispose(): Promise<void>;
}
