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
        throw misfit(mesh, effect, needs[need]);
      }
    }
  }
}

function misfit(
  { label, data }: Mesh,
  { name, globals }: Material['effect'],
  need: string,
): MortiseError {
  const present = Object.keys(data.attributes).filter((name) => data.attributes[name]);
  const remedy = { normal: ' See generateNormals.', tangent: ' See generateTangents.' }[need] ?? '';
  // Only an HLSL effect has globals, and its author knows the attribute by its semantic.
  const semantic = globals ? ` (${semanticOf(need)})` : '';
  const problem = `Effect "${name}" needs the attribute "${need}"${semantic}, which mesh "${label}" lacks`;
  return new MortiseError('invalid-argument', `${problem}. It has ${present.join(', ')}.${remedy}`);
}

function semanticOf(attribute: string): string {
  return attribute
    .replace(/^uv/, 'texcoord')
    .replace(/^joints/, 'blendindices')
    .replace(/^weights/, 'blendweight')
    .toUpperCase();
}
