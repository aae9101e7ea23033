import { MortiseError } from '../errors/mortise-error.js';
import { createBinding, type Binding, type Recipe } from './binding.js';
import type { Hook } from './hook.js';
import type { Module, SceneDefinition } from './module.js';
import { isList, nameOf, token, type Token } from './token.js';
import type { WiringFault } from './wiring-error.js';

/** A binding and where it was written. */
export interface Declaration extends Binding {
  /** The name of its module or scene, or "overrides". */
  readonly origin: string;
  /** The one scene it belongs to, if it is not for all. */
  readonly scene?: SceneDefinition;
}

/** A scene's `start` hook with its services filled in. */
export const SceneStart = token<() => unknown>('start');

/** Flattens a module. Hooks become bindings, so they are checked and ordered like any service. */
export function declarationsOf(module: Module): Declaration[] {
  const { name, bindings = [], scenes = [], start, stop } = module;
  const all = checked(name, bindings, start, stop);
  if (start) {
    const make = async (services: unknown[]): Promise<void> => {
      await start.run(services);
    };
    all.push(hookBinding(token(`${name}.start`), start, { kind: 'async', make }));
  }
  if (stop) {
    const make = (services: unknown[]): object => ({ dispose: () => stop.run(services) });
    all.push(hookBinding(token(`${name}.stop`), stop, { kind: 'sync', make }));
  }
  return [...all.map((binding) => ({ ...binding, origin: name })), ...scenes.flatMap(ofScene)];
}

function ofScene(scene: SceneDefinition): Declaration[] {
  const { name, bindings = [], start } = scene;
  const all = checked(name, bindings, start);
  if (start) {
    const make = (services: unknown[]) => () => start.run(services);
    all.push(hookBinding(SceneStart, start, { kind: 'sync', make }));
  }
  return all.map((binding) => ({ ...binding, lifetime: 'scene', origin: name, scene }));
}

/** A copy of `bindings`, once they and the hooks have proved to be what their types say. */
function checked(
  origin: string,
  bindings: readonly Binding[],
  ...hooks: (Hook | undefined)[]
): Binding[] {
  if ([...bindings, ...hooks.filter(Boolean)].every((part) => part?.dependencies)) {
    return [...bindings];
  }
  const advice = 'End each bind() with a to...(), and make hooks with withServices().';
  throw new MortiseError(
    'invalid-argument',
    `"${origin}" has an unfinished binding or a bare hook. ${advice}`,
  );
}

function hookBinding(token: Token, { dependencies }: Hook, recipe: Recipe): Binding {
  return createBinding({ role: 'service', token, dependencies, provider: 'hook', recipe });
}

/** Puts each override in the place of what it replaces, in modules and scenes alike. */
export function applyOverrides(
  declared: readonly Declaration[],
  overrides: readonly Binding[],
  faults: WiringFault[],
): Declaration[] {
  let result = [...declared];
  const overridden = new Set<unknown>();
  for (const binding of overrides) {
    const override = { ...binding, origin: 'overrides' };
    const { token, role } = override;
    const path = [nameOf(token)];
    const provides = (other: Binding): boolean => other.token === token && other.role !== 'wrapper';

    if (role !== 'service') {
      result.push(override);
      continue;
    }
    if (overridden.has(token)) {
      faults.push({ kind: 'duplicate', path, message: 'overridden twice. Keep one.' });
    } else if (isList(token)) {
      result = [...result.filter((other) => !provides(other)), override];
    } else if (result.some(provides)) {
      result = result.map((other) => (provides(other) ? replace(other, override) : other));
    } else {
      const message = 'overridden, but no module binds it. Bind it in a module instead.';
      faults.push({ kind: 'nothing-to-override', path, message });
    }
    overridden.add(token);
  }
  return result;
}

function replace({ scene, lifetime }: Declaration, override: Declaration): Declaration {
  return { ...override, scene, lifetime: lifetime === 'scene' ? lifetime : override.lifetime };
}
