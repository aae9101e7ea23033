/** A place or a direction in space. An entity's position is one. */
export interface Xyz {
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

/** A place or a direction: three numbers in a list, or with names, as an entity's position has. */
export type Point3D = ArrayLike<number> | Xyz;

/** A quaternion. An entity's rotation is one. */
export interface Xyzw extends Xyz {
  readonly w: number;
}

/** A live view of an entity's position or scale. */
export interface Vector3 {
  x: number;
  y: number;
  z: number;
  /** Leaves `z` as it is when none is given. */
  set(x: number, y: number, z?: number): this;
  copy(source: Omit<Xyz, 'z'> & Partial<Xyz>): this;
  /** The values now, as a plain object. Spreading a view does not give them. */
  toJSON(): Xyz;
}

/** A live view of an entity's rotation: a unit quaternion. */
export interface Rotation extends Xyzw {
  set(x: number, y: number, z: number, w: number): this;
  copy(source: Xyzw): this;
  /** The values now, as a plain object. Spreading a view does not give them. */
  toJSON(): Xyzw;
  /** @param axis Any length but zero. */
  setAxisAngle(axis: Xyz, radians: number): this;
}
