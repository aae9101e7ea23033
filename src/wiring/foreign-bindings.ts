// Reads what a user's inversify ContainerModules bind, so that the graph check covers them too.
import type {
  ContainerModuleLoadOptions,
  PlanBindingInspection,
  PlanInspection,
  PlanServiceInspection,
} from 'inversify';
import { messageOf } from '../errors/mortise-error.js';
import { createBinding, type Binding } from './binding.js';
import { nameOf, type ServiceId } from './token.js';
import type { WiringFault } from './wiring-error.js';

export class ForeignBindings {
  readonly faults: WiringFault[] = [];
  readonly #bound = new Set<ServiceId>();
  readonly #unbound = new Set<ServiceId>();
  readonly #plans = new Map<ServiceId, Set<PlanBindingInspection>>();

  /** @param declared The tokens that Mortise modules bind. */
  constructor(private readonly declared: ReadonlySet<ServiceId>) {}

  /** The same options, which also note what a module binds and unbinds through them. */
  observe(options: ContainerModuleLoadOptions): ContainerModuleLoadOptions {
    const noting = <Call extends (id: never) => unknown>(call: Call, ...notes: Set<unknown>[]) =>
      ((id: never) => {
        for (const note of notes) note.add(id);
        return call(id);
      }) as Call;
    return {
      ...options,
      isBound: (id, constraints) => this.declared.has(id) || options.isBound(id, constraints),
      bind: noting(options.bind, this.#bound),
      rebind: noting(options.rebind, this.#bound, this.#unbound),
      rebindAsync: noting(options.rebindAsync, this.#bound, this.#unbound),
      unbind: noting(options.unbind, this.#unbound),
      unbindAsync: noting(options.unbindAsync, this.#unbound),
    };
  }

  /** The tokens that a plan must find but need not look into. */
  placeholders(): ServiceId[] {
    return [...this.declared].filter((id) => !this.#bound.has(id));
  }

  /** Describes what was bound. Rebinding a Mortise token is an override of it. */
  describe(inspect: (id: ServiceId) => PlanInspection): {
    bindings: Binding[];
    overrides: Binding[];
  } {
    for (const id of this.#bound) {
      try {
        this.#collect(inspect(id).root);
      } catch (error) {
        this.#report(id, messageOf(error).replace(/\s*Binding constraints:[^]*/, ''));
      }
    }
    const all = [...this.#bound].map((id) => this.#toBinding(id));
    const replaces = ({ token }: Binding): boolean =>
      this.declared.has(token) && this.#unbound.has(token);
    return { bindings: all.filter((one) => !replaces(one)), overrides: all.filter(replaces) };
  }

  #collect(service: PlanServiceInspection): void {
    const plans = this.#plans.get(service.serviceIdentifier) ?? new Set();
    this.#plans.set(service.serviceIdentifier, plans);
    for (const plan of plansOf(service)) {
      if (plans.has(plan)) continue;
      plans.add(plan);
      for (const need of needsOf(plan)) this.#collect(need);
    }
  }

  #toBinding(token: ServiceId): Binding {
    const plans = [...(this.#plans.get(token) ?? [])];
    const needs = plans.flatMap(needsOf).filter((need) => plansOf(need).length > 0);
    // One named binding may need another of the same identifier; inversify found that no cycle.
    const ids = needs.map((need) => need.serviceIdentifier).filter((id) => id !== token);
    const singleton =
      plans.length > 0 && plans.every((plan) => 'scope' in plan && plan.scope === 'Singleton');
    return createBinding({
      role: 'service',
      token,
      dependencies: [...new Set(ids)],
      provider:
        plans.find((plan) => plan.type === 'Instance')?.implementationType.name ?? 'inversify',
      recipe: { kind: 'foreign', singleton },
    });
  }

  #report(id: ServiceId, text: string): void {
    const message = text.replace(/\s+/g, ' ');
    const kind = /^Circular/.test(text)
      ? 'cycle'
      : /^Ambiguous/.test(text)
        ? 'duplicate'
        : 'missing';
    if (this.faults.some((fault) => fault.message === message)) return;
    this.faults.push({ kind, path: [nameOf(id)], message });
  }
}

function plansOf(service: PlanServiceInspection): readonly PlanBindingInspection[] {
  if (service.isMultiple) return service.bindings;
  return service.binding ? [service.binding] : [];
}

function needsOf(plan: PlanBindingInspection): readonly PlanServiceInspection[] {
  switch (plan.type) {
    case 'Instance':
      return [
        ...plan.constructorArguments.flatMap((need) => need ?? []),
        ...plan.properties.values(),
      ];
    case 'ResolvedValue':
      return plan.arguments;
    case 'ServiceRedirection':
      return [plan.redirection];
    default:
      return [];
  }
}
