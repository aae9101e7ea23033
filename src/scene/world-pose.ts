import type { Entity } from '../interfaces/entity.js';
import { rotateInPlace } from '../math/camera-view.js';
import { axesToRotation, squareAxes } from '../math/axes.js';

/** Where an entity is in the world and how it is turned, in double precision and without scale. */
export class WorldPose {
  readonly position = new Float64Array(3);
  /** Its X, Y and Z, one after another: of length 1, at right angles, and right-handed. */
  readonly axes = new Float64Array(9);
  readonly #rotation = new Float64Array(4);
  readonly #matrix = new Float64Array(12);

  /** The axes as a quaternion. */
  get rotation(): Float64Array {
    return axesToRotation(this.axes, this.#rotation);
  }

  read(entity: Entity): this {
    const matrix = exactWorldMatrix(entity, this.#matrix);
    for (let at = 0; at < 9; at++) this.axes[at] = matrix[at];
    for (let at = 0; at < 3; at++) this.position[at] = matrix[9 + at];
    squareAxes(this.axes);
    return this;
  }
}

const turn = /* @__PURE__ */ new Float64Array(4);

/** Writes an entity's three scaled axes and then its origin, in world space, to 12 numbers. */
export function exactWorldMatrix(entity: Entity, out: Float64Array): Float64Array {
  out.fill(0);
  out[0] = out[4] = out[8] = 1;
  for (let next: Entity | undefined = entity; next; next = next.parent) {
    const { position, rotation, scale } = next;
    turn[0] = rotation.x;
    turn[1] = rotation.y;
    turn[2] = rotation.z;
    turn[3] = rotation.w;
    for (let at = 0; at < 12; at += 3) {
      out[at] *= scale.x;
      out[at + 1] *= scale.y;
      out[at + 2] *= scale.z;
      rotateInPlace(out, at, turn);
    }
    out[9] += position.x;
    out[10] += position.y;
    out[11] += position.z;
  }
  return out;
}
