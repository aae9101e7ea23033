import type { Lifetime } from './binding.js';
import type { WiringPlan } from './plan-wiring.js';
import type { PlanNode } from './scope-plan.js';

/** One service of a game. A wrapper, a list and each item of a list are services too. */
export interface GraphNode {
  /** Its position in `ServiceGraph.nodes`. */
  readonly id: number;
  /** The token's name. */
  readonly name: string;
  /** The class or function behind it. */
  readonly provider: string;
  /** The module or scene that bound it, or "overrides". */
  readonly origin: string;
  readonly lifetime: Lifetime;
  /** For a scene-lifetime service, the scene that this copy belongs to. */
  readonly scene?: string;
  /** The ids of the services that it is given. */
  readonly needs: readonly number[];
}

/** Who needs whom, as data that survives `JSON.stringify`. */
export interface ServiceGraph {
  readonly nodes: readonly GraphNode[];
}

export function graphOf({ engine, scenes }: WiringPlan): ServiceGraph {
  const scopes = [[undefined, engine] as const, ...scenes];
  const all: PlanNode[] = scopes.flatMap(([, scope]) => scope.nodes);
  const nodes = scopes.flatMap(([scene, scope]) =>
    scope.nodes.map((node) => {
      const { name, provider, origin, lifetime } = node;
      const needs = scope.dependenciesOf(node).map((need) => all.indexOf(need));
      return { id: all.indexOf(node), name, provider, origin, lifetime, scene, needs };
    }),
  );
  return { nodes };
}
