import { codeOf, errorFrom, invalidArgument, MortiseError } from '../errors/mortise-error.js';
import type { DisposalStack } from './disposal-stack.js';
import type { PlanNode } from './scope-plan.js';

/** Makes one service, and has `lifetime` dispose it. */
export function instantiate(
  node: PlanNode,
  make: (services: unknown[]) => unknown,
  services: unknown[],
  lifetime: DisposalStack,
): unknown {
  const adopt = (service: unknown): unknown => {
    const wraps = node.recipe.kind === 'wrapping';
    if (wraps && service === undefined) {
      throw invalidArgument('What a wrapper returns', 'the service to use', service);
    }
    // An alias made nothing of its own, and a wrapper that only forwards must not dispose what it wraps.
    const borrowed =
      services.includes(service) || (wraps && disposeOf(service) === disposeOf(services[0]));
    if (!borrowed) lifetime.adopt(node.name, service);
    return service;
  };
  try {
    const made = make(services);
    return made instanceof Promise ? made.then(adopt, failedToStart(node)) : adopt(made);
  } catch (cause) {
    return failedToStart(node)(cause);
  }
}

/** By descriptor, which sees past a `Proxy` that binds the methods it hands out. */
function disposeOf(service: unknown): unknown {
  if (service === null) return undefined;
  return (
    Object.getOwnPropertyDescriptor(service ?? {}, 'dispose')?.value ??
    disposeOf(Object.getPrototypeOf(service ?? {}))
  );
}

/** Rethrows with the service's name. A Mortise error keeps its code, for callers to act on. */
export function failedToStart(what: PlanNode | string): (cause: unknown) => never {
  return (cause) => {
    const code = codeOf(cause) ?? 'start-failed';
    // Its message is for players, who know nothing of services.
    if (code === 'webgpu-unavailable') throw cause;
    const name = typeof what === 'string' ? what : `${what.name} (in "${what.origin}")`;
    throw errorFrom(code, `${name} could not start`, cause);
  };
}

/** A factory's services, looked up the first time that they are asked for. */
export function resolveOnce({ name }: PlanNode, resolve: () => unknown[]): () => unknown[] {
  let services: unknown[] | undefined;
  let resolving = false;
  return () => {
    if (services) return services;
    if (resolving) {
      const problem = `${name}.create() was called while a service that it needs was being made`;
      throw new MortiseError('wiring', `${problem}. Call it from a start hook instead.`);
    }
    resolving = true;
    return (services = resolve());
  };
}
