import { MortiseError } from '../../errors/mortise-error.js';
import type { ShaderEffect } from '../../interfaces/shader-effect.js';
import { declarationsOf, namesIn } from './declarations.js';

export interface LinkedWgsl {
  readonly wgsl: string;
  /** The names that were taken from the library. */
  readonly used: ReadonlySet<string>;
}

/**
 * Appends to an effect the declarations of `library` that it needs, or that `roots` do. They go
 * after it, which WGSL allows, so the effect keeps its line numbers.
 */
export function linkWgsl(effect: ShaderEffect, library: string, roots: string[]): LinkedWgsl {
  const own = declarationsOf(effect.wgsl);
  const ownNames = new Set(own.map(({ name }) => name));
  const offered = new Map(declarationsOf(library).map((one) => [one.name, one]));
  const mentioned = own.flatMap(({ text }) => namesIn(text)).filter((name) => !ownNames.has(name));
  // A pipeline is given every override, used or not.
  const overrides = [...offered.values()].filter(({ keyword }) => keyword === 'override');
  const wanted = [...roots, ...mentioned, ...overrides.map(({ name }) => name)];
  const used = new Set(wanted.filter((name) => offered.has(name)));

  let wgsl = `${effect.wgsl}\n`;
  // The loop also visits what it adds.
  for (const name of used) {
    if (ownNames.has(name)) {
      const problem = `Effect "${effect.name}" declares "${name}", which Mortise's shader library needs`;
      throw new MortiseError('shader-invalid', `${problem} for itself here. Rename it.`);
    }
    const text = offered.get(name)?.text ?? '';
    wgsl += text;
    for (const need of namesIn(text)) if (offered.has(need)) used.add(need);
  }
  return { wgsl, used };
}
