import { invalidArgument } from '../../errors/mortise-error.js';
import { checkMesh } from '../check-mesh.js';
import type { PatchControls } from './patch-mesh.js';

export function checkDegree(owner: string, degree: number): void {
  if ([1, 2, 3, 5].includes(degree)) return;
  throw invalidArgument(`The degree of ${owner}`, '1, 2, 3 or 5', degree);
}

/** Gives the number of patches. */
export function checkControls(owner: string, controls: PatchControls, perPatch: number): number {
  checkMesh({ ...controls, topology: 'points', faceMaterials: undefined });
  const { indices, faceMaterials } = controls;
  const count = indices.length / perPatch;
  if (!Number.isInteger(count)) {
    const rule = `${perPatch} for each patch`;
    throw invalidArgument(`The number of indices of ${owner}`, rule, indices.length);
  }
  if (faceMaterials && faceMaterials.length !== count) {
    const rule = `${count}, one for each patch`;
    throw invalidArgument(`The number of faceMaterials of ${owner}`, rule, faceMaterials.length);
  }
  return count;
}
