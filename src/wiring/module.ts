import type { ContainerModule } from 'inversify';
import { invalidArgument } from '../errors/mortise-error.js';
import type { Binding } from './binding.js';
import type { Hook } from './hook.js';

/** One feature, game or platform, as a list of bindings. */
export interface Module {
  readonly name: string;
  /** Included with this module, started before it and stopped after it. */
  readonly needs?: readonly AnyModule[];
  readonly bindings?: readonly Binding[];
  readonly scenes?: readonly SceneDefinition[];
  /** Runs once this module's services exist, before any scene does. */
  readonly start?: Hook;
  /** Runs when the engine is disposed, before this module's services are. */
  readonly stop?: Hook;
}

/** A module, or an inversify `ContainerModule` of your own. */
export type AnyModule = Module | ContainerModule;

/** A level, menu or other part of a game, with its own entities and scene-lifetime services. */
export interface SceneDefinition {
  readonly name: string;
  /** These live as long as the scene. They hide a module's binding of the same token from it. */
  readonly bindings?: readonly Binding[];
  /** Runs once the scene has replaced the one before it. */
  readonly start?: Hook;
}

/**
 * Declares a module.
 *
 * @example
 * const shooter = defineModule({
 *   name: 'shooter',
 *   needs: [sprites],
 *   bindings: [bind(Ships).toEntityFactory(Ship, [Input])],
 * });
 */
export function defineModule(module: Module): Module {
  return module;
}

/**
 * Declares a scene, for a module's `scenes`.
 *
 * @example
 * const level = defineScene({
 *   name: 'level',
 *   start: withServices([Ships], (ships) => ships.create()),
 * });
 */
export function defineScene(scene: SceneDefinition): SceneDefinition {
  return scene;
}

/** Each module once, after all that it needs. */
export function inDependencyOrder(roots: readonly AnyModule[]): AnyModule[] {
  const seen = new Set<AnyModule>();
  const visit = (module: AnyModule | undefined, parent: string): AnyModule[] => {
    if (typeof module !== 'object') {
      throw invalidArgument(
        `Each module in ${parent}`,
        'an object, imported before use',
        typeof module,
      );
    }
    if (seen.has(module)) return [];
    seen.add(module);
    if ('load' in module) return [module];
    const needs = module.needs ?? [];
    return [...needs.flatMap((need) => visit(need, `the needs of "${module.name}"`)), module];
  };
  return roots.flatMap((module) => visit(module, "createEngine's host and modules"));
}
