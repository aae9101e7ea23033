import type { BoneTransforms } from '../../interfaces/material.js';
import { MATRIX_SIZE } from '../../math/transform.js';

/** The matrices that bend a mesh, and where they come from. */
export interface Palette {
  readonly count: number;
  /** Where its header is among the scene's deformations, in words. */
  at: number;
  /** Whether it was written in the latest refresh. */
  written: boolean;
  changed(): boolean;
  /** Writes three rows for each bone. */
  write(out: Float32Array, to: number): void;
}

/** The bones that a material holds itself, for meshes with no `Skin`. */
export class MaterialPalette implements Palette {
  readonly count: number;
  at = 0;
  written = false;
  #version = -1;

  constructor(private readonly bones: BoneTransforms) {
    this.count = bones.matrices.length / MATRIX_SIZE;
  }

  /** Whether it is still the palette for those bones. */
  fits(bones: BoneTransforms): boolean {
    return bones === this.bones && bones.matrices.length === this.count * MATRIX_SIZE;
  }

  changed(): boolean {
    return this.#version !== this.bones.version;
  }

  write(out: Float32Array, to: number): void {
    const { matrices, version } = this.bones;
    for (let from = 0; from < matrices.length; from += MATRIX_SIZE) {
      for (let row = 0; row < 3; row++) {
        for (let column = 0; column < MATRIX_SIZE; column += 4) {
          out[to++] = matrices[from + column + row];
        }
      }
    }
    this.#version = version;
  }
}
