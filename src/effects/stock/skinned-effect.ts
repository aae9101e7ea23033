import { invalidArgument } from '../../errors/mortise-error.js';
import type { EffectSkinning } from '../../interfaces/effect-capabilities.js';
import { MATRIX_SIZE } from '../../math/transform.js';
import { basicWgsl } from './basic-effect.wgsl.js';
import { classicEffect } from './classic-effect.js';
import { LIT_PARAMETERS } from './lit-effect.js';
import { SPECULAR_PARAMETERS, SpecularEffect } from './specular-effect.js';
import type { StockOptions } from './stock-material.js';

const effect = classicEffect(
  'SkinnedEffect',
  { ...LIT_PARAMETERS, ...SPECULAR_PARAMETERS, perPixelLighting: false },
  `${basicWgsl}const lightingEnabled = true;`,
);

/**
 * Always lit, and bent by bones that you set yourself. An entity with a `Skin` is bent by that.
 *
 * @example
 * new SkinnedEffect({ weightsPerVertex: 2 }).enableDefaultLighting().setBoneTransforms(palette);
 */
export class SkinnedEffect extends SpecularEffect implements EffectSkinning {
  declare perPixelLighting: boolean;
  /** @internal */
  readonly bones = { matrices: new Float32Array(0), version: 0, influences: 4 };

  static {
    this.expose(effect);
  }

  constructor(options: StockOptions<SkinnedEffect> = {}) {
    super(effect);
    this.configure(options, ['weightsPerVertex']);
  }

  get weightsPerVertex(): 1 | 2 | 4 {
    return this.bones.influences as 1 | 2 | 4;
  }
  set weightsPerVertex(count: 1 | 2 | 4) {
    if (![1, 2, 4].includes(count)) throw invalidArgument('weightsPerVertex', '1, 2 or 4', count);
    this.bones.influences = count;
  }

  setBoneTransforms(matrices: ArrayLike<number> | readonly ArrayLike<number>[]): this {
    const { bones } = this;
    const separate = typeof matrices[0] === 'object';
    const length = separate ? matrices.length * MATRIX_SIZE : matrices.length;
    if (
      length % MATRIX_SIZE !== 0 ||
      (separate && (matrices as ArrayLike<number>[]).some(isNoMatrix))
    ) {
      throw invalidArgument(
        'Bone transforms',
        '4×4 matrices, in a list or end to end',
        `these ${matrices.length} items`,
      );
    }
    if (length !== bones.matrices.length) bones.matrices = new Float32Array(length);
    if (!separate) bones.matrices.set(matrices as ArrayLike<number>);
    for (let bone = 0; separate && bone < matrices.length; bone++) {
      bones.matrices.set(matrices[bone] as ArrayLike<number>, bone * MATRIX_SIZE);
    }
    bones.version++;
    return this;
  }

  resetBoneTransforms(): this {
    return this.setBoneTransforms([]);
  }

  override clone(): this {
    const copy = super.clone().setBoneTransforms(this.bones.matrices);
    copy.weightsPerVertex = this.weightsPerVertex;
    return copy;
  }

  /** @internal */
  protected override attributesNeeded(): string[] {
    return [...super.attributesNeeded(), 'joints', 'weights'];
  }
}

function isNoMatrix(matrix: ArrayLike<number> | undefined): boolean {
  return matrix?.length !== MATRIX_SIZE;
}
