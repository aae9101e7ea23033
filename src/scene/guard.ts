import { codeOf, errorFrom } from '../errors/mortise-error.js';
import type { Entity } from '../interfaces/entity.js';
import type { FailurePolicy } from '../interfaces/failure-policy.js';

/** An entity, as an error names it. */
export interface Owner {
  readonly label: string;
}

export function ownerOf({ name, id }: Entity): Owner {
  return { label: `${name}#${id}` };
}

type Hooks = Partial<Record<string, (argument?: unknown) => unknown>>;

/** Calls game code, and hands whatever it throws or rejects with to the `FailurePolicy`. */
export class Guard {
  constructor(private readonly policy: FailurePolicy) {}

  /** Calls the method `hook` of `culprit`, if it has one. */
  call(culprit: object, hook: string, owner?: Owner, argument?: unknown): void {
    const hooks = culprit as Hooks;
    try {
      // The commonest is spelled out, because a call by computed name is several times slower.
      const result = hook === 'update' ? hooks.update?.() : hooks[hook]?.(argument);
      if (result instanceof Promise) this.#watch(result, culprit, hook, owner);
    } catch (error) {
      this.report(error, culprit, hook, owner);
    }
  }

  report(cause: unknown, culprit: object, hook: string, owner?: Owner): void {
    // The policy has seen this one further in, and chose to throw it.
    if (codeOf(cause) === 'script-failed') throw cause;
    const where = owner ? ` of entity ${owner.label}` : '';
    this.policy.handle(
      errorFrom('script-failed', `${className(culprit)}.${hook}${where} threw`, cause),
      culprit,
    );
  }

  #watch(result: Promise<unknown>, culprit: object, hook: string, owner?: Owner): void {
    result.catch((error: unknown) => {
      // A load that ended with its scene is no fault of the script that was waiting for it.
      if (codeOf(error) !== 'cancelled') {
        this.report(error, culprit, hook, owner);
      }
    });
  }
}

export function className(object: object): string {
  return (object.constructor as { name: string } | undefined)?.name ?? 'Object';
}
