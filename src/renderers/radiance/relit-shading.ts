import { declarationsOf } from '../../effects/linking/declarations.js';
import type { Material } from '../../interfaces/material.js';
import { RELIT_LAYOUT, relitWgsl } from './relit.wgsl.js';

/** The material's effect and passes, with the entry points that relight in place of its own. */
export function relitShading({ effect, passes }: Material): Pick<Material, 'effect' | 'passes'> {
  const [{ vertex, fragment }] = passes;
  const kept = declarationsOf(effect.wgsl).filter(
    ({ name }) => name !== vertex && name !== fragment,
  );
  const entries = { vertex: 'relitVertex', fragment: 'relitFragment' };
  return {
    effect: {
      ...effect,
      name: 'RadianceEffect',
      wgsl: kept.map(({ text }) => text).join('') + relitWgsl,
    },
    passes: passes.map((pass) => ({ ...pass, ...entries, painterGroup: RELIT_LAYOUT })),
  };
}
