import type { Entity } from '../interfaces/entity.js';
import type { Xyz, Xyzw } from '../interfaces/transform.js';
import { addScaled, checkVector, copyVector, sameVector, vector, type Vector } from './vectors.js';

export interface Turn extends Vector {
  w: number;
}

interface Transform {
  readonly position: Xyz;
  readonly rotation: Xyzw;
  readonly scale: Xyz;
}

export function noTurn(): Turn {
  return { x: 0, y: 0, z: 0, w: 1 };
}

export function copyTurn(from: Xyzw, to: Turn): Turn {
  to.x = from.x;
  to.y = from.y;
  to.z = from.z;
  to.w = from.w;
  return to;
}

export function sameTurn(a: Turn, b: Turn): boolean {
  return a.x === b.x && a.y === b.y && a.z === b.z && a.w === b.w;
}

/** A turn from single precision, made of length 1 again. */
export function unitTurn({ x, y, z, w }: Xyzw): Turn {
  const length = Math.sqrt(x * x + y * y + z * z + w * w);
  return { x: x / length, y: y / length, z: z / length, w: w / length };
}

/** Turns a vector in place, or with a `sign` of −1 turns it back. */
export function rotate(point: Vector, { x, y, z, w }: Turn, sign = 1): Vector {
  const crossX = 2 * (y * point.z - z * point.y);
  const crossY = 2 * (z * point.x - x * point.z);
  const crossZ = 2 * (x * point.y - y * point.x);
  point.x += sign * w * crossX + y * crossZ - z * crossY;
  point.y += sign * w * crossY + z * crossX - x * crossZ;
  point.z += sign * w * crossZ + x * crossY - y * crossX;
  return point;
}

/** Follows a turn, in place, with another, or with a `sign` of −1 with its opposite. */
export function turnBy(turn: Turn, by: Turn, sign = 1): Turn {
  const { x, y, z, w } = turn;
  turn.x = by.w * x + sign * (by.x * w + by.y * z - by.z * y);
  turn.y = by.w * y + sign * (by.y * w + by.z * x - by.x * z);
  turn.z = by.w * z + sign * (by.z * w + by.x * y - by.y * x);
  turn.w = by.w * w - sign * (by.x * x + by.y * y + by.z * z);
  return turn;
}

/** A position, rotation and scale in double precision. It has no shear, as no collider can. */
export class Pose implements Transform {
  readonly position = vector();
  readonly rotation = noTurn();
  readonly scale = vector(1, 1, 1);

  copy({ position, rotation, scale }: Pose): this {
    copyVector(position, this.position);
    copyTurn(rotation, this.rotation);
    copyVector(scale, this.scale);
    return this;
  }

  equals({ position, rotation, scale }: Pose): boolean {
    return (
      sameVector(position, this.position) &&
      sameTurn(rotation, this.rotation) &&
      sameVector(scale, this.scale)
    );
  }

  /** Takes an entity's pose in the space of an ancestor, or of the world. */
  read(entity: Entity, ancestor?: Entity): this {
    if (entity === ancestor) return this.copy(IDENTITY);
    this.#readLocal(entity);
    for (let next = entity.parent; next && next !== ancestor; next = next.parent) {
      this.under(parentPose.#readLocal(next));
    }
    return this;
  }

  /** Rapier cannot go on after a number that is not finite. */
  check(): this {
    checkVector("The entity's position", this.position);
    checkVector("The entity's rotation", this.rotation);
    checkVector("The entity's scale", this.scale);
    return this;
  }

  /** From a parent's space to the one outside it. */
  under(parent: Pose): this {
    parent.carry(this.position);
    turnBy(mirror(this.rotation, parent.scale), parent.rotation);
    multiply(this.scale, parent.scale);
    return this;
  }

  /** The opposite of `under`, for the position and rotation. */
  into(parent: Pose): this {
    const position = rotate(addScaled(this.position, parent.position, -1), parent.rotation, -1);
    position.x /= parent.scale.x || 1;
    position.y /= parent.scale.y || 1;
    position.z /= parent.scale.z || 1;
    mirror(turnBy(this.rotation, parent.rotation, -1), parent.scale);
    return this;
  }

  /** Takes a point, in place, from this pose's space to the one outside it. */
  carry(point: Vector): Vector {
    return addScaled(rotate(multiply(point, this.scale), this.rotation), this.position, 1);
  }

  // Spelled out, so that V8 sees one kind of object at each access, and boxes no number.
  #readLocal({ position, rotation, scale }: Entity): this {
    this.position.x = position.x;
    this.position.y = position.y;
    this.position.z = position.z;
    this.rotation.x = rotation.x;
    this.rotation.y = rotation.y;
    this.rotation.z = rotation.z;
    this.rotation.w = rotation.w;
    this.scale.x = scale.x;
    this.scale.y = scale.y;
    this.scale.z = scale.z;
    return this;
  }
}

const IDENTITY = /* @__PURE__ */ new Pose();
const parentPose = /* @__PURE__ */ new Pose();

function multiply(point: Vector, scale: Vector): Vector {
  point.x *= scale.x;
  point.y *= scale.y;
  point.z *= scale.z;
  return point;
}

/** The turn as it looks through the mirrors that negative scales are. */
function mirror(turn: Turn, { x, y, z }: Vector): Turn {
  if (y * z < 0) turn.x = -turn.x;
  if (x * z < 0) turn.y = -turn.y;
  if (x * y < 0) turn.z = -turn.z;
  return turn;
}
