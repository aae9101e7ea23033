import type { PlanNode, ScopePlan } from './scope-plan.js';
import { nameOf, type ServiceId } from './token.js';
import type { WiringFault } from './wiring-error.js';

/**
 * Finds the missing bindings and cycles of a scope.
 *
 * @param forbidden Tokens that this scope must not hold, because they live no longer than a scene.
 */
export function checkDependencies(
  scope: ScopePlan,
  forbidden: ReadonlySet<ServiceId> = new Set(),
): WiringFault[] {
  return [...findUnmetNeeds(scope, forbidden), ...findCycles(scope)];
}

function findUnmetNeeds(scope: ScopePlan, forbidden: ReadonlySet<ServiceId>): WiringFault[] {
  const faults: WiringFault[] = [];
  const seen = new Set<PlanNode>();

  const visit = (node: PlanNode, above: readonly string[]): void => {
    if (seen.has(node) || !scope.owns(node)) return;
    seen.add(node);
    const trail = [...above, node.name];
    for (const need of node.needs) {
      const found = scope.find(need);
      if (typeof need !== 'object' && (!found || forbidden.has(need))) {
        faults.push(unmet(node, need, trail, forbidden.has(need)));
      } else if (found) visit(found, trail);
    }
  };

  // A transient lives as long as whoever asks for it, so at engine level it is no root.
  const held = scope.nodes.filter((node) => scope.parent ?? !isTransient(node));
  const needed = new Set(held.flatMap((node) => scope.dependenciesOf(node)));
  // The outermost dependents go first, so that paths are whole.
  for (const node of [...held.filter((node) => !needed.has(node)), ...held]) visit(node, []);
  return faults;
}

function unmet(node: PlanNode, need: ServiceId, trail: string[], perScene: boolean): WiringFault {
  const name = nameOf(need);
  const path = [...trail, name];
  if (perScene) {
    let advice = `Bind ${node.name} with .perScene()`;
    if (node.provider === 'hook') advice = "Use a scene's start";
    if (node.origin === 'core') advice = `Provide ${name} from a module, without .perScene()`;
    const message = `${node.name} (in "${node.origin}") outlives scenes, but ${name} does not. ${advice}.`;
    return { kind: 'lifetime', path, message };
  }
  const advice =
    name === 'undefined' ? 'Look for an import cycle' : 'Bind it, or add its module to needs';
  const message = `nothing binds ${name}, which "${node.origin}" needs. ${advice}.`;
  return { kind: 'missing', path, message };
}

function findCycles(scope: ScopePlan): WiringFault[] {
  const faults: WiringFault[] = [];
  const done = new Set<PlanNode>();

  const visit = (node: PlanNode, trail: readonly PlanNode[]): void => {
    // A factory exists before its services do, so no cycle passes through one.
    if (done.has(node) || !scope.owns(node) || node.recipe.kind === 'factory') return;
    if (trail.includes(node)) {
      const path = [...trail.slice(trail.indexOf(node)), node].map(({ name }) => name);
      const message = 'a cycle. Move what they share into a service of its own.';
      faults.push({ kind: 'cycle', path, message });
      return;
    }
    for (const next of scope.dependenciesOf(node)) visit(next, [...trail, node]);
    done.add(node);
  };

  for (const node of scope.nodes) visit(node, []);
  return faults;
}

export function isTransient({ recipe }: Pick<PlanNode, 'recipe'>): boolean {
  return recipe.kind === 'foreign' && !recipe.singleton;
}
