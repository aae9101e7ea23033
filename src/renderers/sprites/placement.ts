import type { Entity } from '../../interfaces/entity.js';

/** Where an entity is in 2D, as the options of a `draw` have it. */
export class Placement {
  x = 0;
  y = 0;
  rotation = 0;
  scaleX = 1;
  scaleY = 1;
  readonly #matrix = new Float32Array(16);

  /** Returns false if the entity is scaled to nothing. */
  read(entity: Entity): boolean {
    const matrix = entity.getWorldMatrix(this.#matrix);
    this.x = matrix[12];
    this.y = matrix[13];
    this.rotation = Math.atan2(matrix[1], matrix[0]);
    // A quad has no shear, so the Y axis keeps only its part at right angles to X. Its sign mirrors.
    this.scaleX = Math.sqrt(matrix[0] * matrix[0] + matrix[1] * matrix[1]);
    this.scaleY = (matrix[0] * matrix[5] - matrix[1] * matrix[4]) / this.scaleX;
    return this.scaleX !== 0;
  }
}
