import type { Declaration } from './declarations.js';
import { isList, nameOf } from './token.js';
import type { WiringFault } from './wiring-error.js';

/** Finds tokens that are bound twice, and wrappers with nothing to wrap. */
export function checkDeclarations(declarations: readonly Declaration[]): WiringFault[] {
  return declarations.flatMap((declaration, index): WiringFault[] => {
    const { token, role, origin, scene } = declaration;
    const path = [nameOf(token)];
    const providers = declarations.filter(
      (other) => other.token === token && other.role !== 'wrapper',
    );

    if (role === 'wrapper') {
      const inner = providers.filter((other) => !scene || !other.scene || other.scene === scene);
      if (inner.length === 0 && !isList(token)) {
        const message = `wrapped by "${origin}", but nothing binds it.`;
        return [{ kind: 'nothing-to-override', path, message }];
      }
      if (inner.some(({ recipe }) => recipe.kind === 'foreign')) {
        const message = `wrapped by "${origin}", but a ContainerModule binds it. Use onActivation there.`;
        return [{ kind: 'nothing-to-override', path, message }];
      }
      return [];
    }

    const rival = providers.find(
      (other) =>
        declarations.indexOf(other) < index &&
        (isList(token) ? [role, other.role].includes('service') : other.scene === scene),
    );
    if (!rival) return [];
    const advice = isList(token)
      ? 'contribute() to add to a list'
      : 'overrides to replace a binding';
    const message = `bound by both "${rival.origin}" and "${origin}". Use ${advice}.`;
    return [{ kind: 'duplicate', path, message }];
  });
}

/** Finds modules, or scenes, that share a name. */
export function checkNames(what: string, named: readonly { name: string }[]): WiringFault[] {
  const names = named.map(({ name }) => name);
  return names
    .filter((name, index) => names.indexOf(name) < index)
    .map((name) => ({ kind: 'duplicate', path: [name], message: `two ${what}s have this name.` }));
}
