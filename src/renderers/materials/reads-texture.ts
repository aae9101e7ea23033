import type { Material } from '../../interfaces/material.js';

/** Whether a pass of the material's technique binds it. Another technique may, while this draws to it. */
export function readsTexture({ resources, passes }: Material, texture: object): boolean {
  for (let index = 0; index < resources.length; index++) {
    if (resources[index] !== texture) continue;
    for (let at = 0; at < passes.length; at++) {
      if (passes[at].resources?.includes(index) !== false) return true;
    }
  }
  return false;
}
