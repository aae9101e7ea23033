import { invalidArgument } from '../../errors/mortise-error.js';
import type { Entity } from '../../interfaces/entity.js';
import { MATRIX_SIZE } from '../../math/transform.js';

/**
 * A component that bends its entity's mesh by other entities. They are measured in the space of the
 * entity's parent, so put the mesh beside its skeleton. Meshes that share a skin share its work.
 *
 * @example
 * body.add(new Skin([hip, knee], inverseBindMatrices));
 */
export class Skin {
  readonly bones: readonly Entity[];
  /** For each bone, the 4×4 matrix from the mesh's space to the bone's as it was bound. */
  readonly inverseBindMatrices: Float32Array;

  constructor(bones: readonly Entity[], inverseBindMatrices: ArrayLike<number>) {
    const stray = bones.findIndex((bone: Partial<Entity> | undefined) => !bone?.getWorldMatrix);
    if (stray >= 0) throw invalidArgument(`Bone ${stray} of a Skin`, 'an entity', bones[stray]);
    const { length } = inverseBindMatrices;
    if (length !== bones.length * MATRIX_SIZE) {
      const rule = `16 numbers for each of its ${bones.length} bones`;
      throw invalidArgument("A Skin's inverseBindMatrices", rule, length);
    }
    this.bones = [...bones];
    this.inverseBindMatrices =
      inverseBindMatrices instanceof Float32Array
        ? inverseBindMatrices
        : Float32Array.from(inverseBindMatrices);
  }
}
