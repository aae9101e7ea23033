import type { Binding } from './binding.js';
import { checkDeclarations, checkNames } from './check-declarations.js';
import { checkDependencies, isTransient } from './check-dependencies.js';
import { applyOverrides, declarationsOf, type Declaration } from './declarations.js';
import type { Module } from './module.js';
import { listsIn, ScopePlan } from './scope-plan.js';
import { isList } from './token.js';
import type { WiringFault } from './wiring-error.js';

/** Everything that a game will make, and what is wrong with it. */
export interface WiringPlan {
  readonly engine: ScopePlan;
  readonly scenes: ReadonlyMap<string, ScopePlan>;
  /** The first scene of the last module that has any. */
  readonly firstScene: string;
  readonly faults: readonly WiringFault[];
}

/** Plans and checks modules that are in dependency order. It makes no service. */
export function planWiring(modules: readonly Module[], overrides: readonly Binding[]): WiringPlan {
  const declaredScenes = modules.flatMap(({ scenes = [] }) => scenes);
  const definitions = declaredScenes.length > 0 ? declaredScenes : [{ name: 'main' }];
  const firstScene =
    modules.findLast(({ scenes }) => scenes?.length)?.scenes?.[0] ?? definitions[0];

  const declared = modules.flatMap(declarationsOf);
  const faults = [
    ...checkNames('module', modules),
    ...checkNames('scene', definitions),
    ...checkDeclarations([...declared, ...wrappersIn(overrides)]),
  ];
  const all = applyOverrides(declared, overrides, faults).map((one, rank) => ({ ...one, rank }));
  const lists = listsIn(all);

  const engine = new ScopePlan(all.filter(livesInEngine), lists);
  const perScene = all.filter(({ lifetime, role }) => lifetime === 'scene' && role !== 'wrapper');
  const sceneOnly = perScene
    .map(({ token }) => token)
    .filter((id) => isList(id) || !engine.find(id));
  faults.push(...checkDependencies(engine, new Set(sceneOnly)));

  const scenes = new Map<string, ScopePlan>();
  for (const definition of definitions) {
    const own = all.filter(({ scene }) => scene === definition);
    const shared = all.filter((one) => !one.scene && livesInScenes(one) && !own.some(hides(one)));
    scenes.set(definition.name, new ScopePlan([...shared, ...own], lists, engine));
  }
  faults.push(...checkScenes(scenes));

  return { engine, scenes, firstScene: firstScene.name, faults: distinct(faults) };
}

const livesInEngine = ({ lifetime }: Declaration): boolean => lifetime === 'engine';

const livesInScenes = (declaration: Declaration): boolean =>
  declaration.lifetime === 'scene' || declaration.role === 'wrapper' || isTransient(declaration);

const hides =
  (shared: Declaration) =>
  (own: Declaration): boolean =>
    own.token === shared.token && own.role === 'service' && shared.role === 'service';

function wrappersIn(overrides: readonly Binding[]): Declaration[] {
  const wrappers = overrides.filter(({ role }) => role === 'wrapper');
  return wrappers.map((binding) => ({ ...binding, origin: 'overrides' }));
}

/** A fault that only some scenes have is reported with the scene at the head of its path. */
function checkScenes(scenes: ReadonlyMap<string, ScopePlan>): WiringFault[] {
  const found = [...scenes].map(([name, scope]) => ({ name, faults: checkDependencies(scope) }));
  const inEveryScene = (fault: WiringFault): boolean =>
    found.every(({ faults }) => faults.some((other) => identify(other) === identify(fault)));
  return found.flatMap(({ name, faults }) =>
    faults.map((fault) =>
      inEveryScene(fault) ? fault : { ...fault, path: [`scene "${name}"`, ...fault.path] },
    ),
  );
}

function identify({ path, message }: WiringFault): string {
  return [...path, message].join('\n');
}

function distinct(faults: readonly WiringFault[]): WiringFault[] {
  return [...new Map(faults.map((fault) => [identify(fault), fault])).values()];
}
