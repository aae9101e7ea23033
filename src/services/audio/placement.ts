import type { SoundOptions } from '../../interfaces/audio.js';
import type { Entity } from '../../interfaces/entity.js';

/** Where the world is heard from. */
export class Ears {
  x = 0;
  y = 0;
  z = 0;
  /** A unit vector. */
  rightX = 1;
  rightY = 0;
  rightZ = 0;
  /** Whether the world is 2D, and if so how far the view reaches from its centre. */
  flat = false;
  halfWidth = 1;
  halfDiagonal = 1;
}

const matrix = /* @__PURE__ */ new Float32Array(16);

/** Where a voice is, and what that does to it. */
export class Placement {
  gain = 1;
  pan = 0;
  readonly entity: Entity | undefined;
  private x = 0;
  private y = 0;
  private z = 0;
  /** 0 for the default. */
  private readonly near: number;
  private readonly far: number;

  constructor({ at, from, near = 0, far = 0 }: SoundOptions) {
    this.entity = from;
    this.near = near;
    this.far = far;
    if (!at) return;
    this.x = at.x;
    this.y = at.y;
    this.z = at.z ?? 0;
  }

  hearFrom(ears: Ears): void {
    if (this.entity) {
      this.entity.getWorldMatrix(matrix);
      this.x = matrix[12];
      this.y = matrix[13];
      this.z = matrix[14];
    }
    const { flat } = ears;
    const x = this.x - ears.x;
    const y = this.y - ears.y;
    const z = flat ? 0 : this.z - ears.z;
    const distance = Math.sqrt(x * x + y * y + z * z);
    const usualNear = flat ? ears.halfDiagonal : 5;
    const near = this.near || Math.min(usualNear, (this.far || Infinity) / 2);
    const far = this.far || near * (flat ? 3 : 20);
    // Written so that a distance that is not a number gives silence.
    if (distance <= near) this.gain = 1;
    else if (distance < far) this.gain = (near / distance) * (1 - (distance - near) / (far - near));
    else this.gain = 0;
    const across = x * ears.rightX + y * ears.rightY + z * ears.rightZ;
    this.pan = across / (flat ? ears.halfWidth : Math.max(distance, 1)) || 0;
  }
}
