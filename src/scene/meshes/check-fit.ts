import { MortiseError } from '../../errors/mortise-error.js';
import type { Mesh } from '../../geometry/mesh.js';
import type { Material } from '../../interfaces/material.js';

/** Throws unless the mesh has every attribute that the material reads, and suits it otherwise. */
export function checkFit(mesh: Mesh, material: Material): void {
  material.checkMesh?.(mesh);
  const { passes, effect } = material;
  const { attributes } = mesh.data;
  for (let index = 0; index < passes.length; index++) {
    const { needs } = passes[index];
    for (let need = 0; need < needs.length; need++) {
      if (!Object.hasOwn(attributes, needs[need]) || !attributes[needs[need]]) {
        throw misfit(mesh, effect.name, needs[need]);
      }
    }
  }
}

function misfit({ label, data }: Mesh, effectName: string, need: string): MortiseError {
  const present = Object.keys(data.attributes).filter((name) => data.attributes[name]);
  const remedy = { normal: ' See generateNormals.', tangent: ' See generateTangents.' }[need] ?? '';
  const problem = `Effect "${effectName}" needs the attribute "${need}", which mesh "${label}" lacks`;
  return new MortiseError('invalid-argument', `${problem}. It has ${present.join(', ')}.${remedy}`);
}
