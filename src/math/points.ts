/** A place or a size in the plane. An entity's position and the pointer are both one. */
export interface Xy {
  readonly x: number;
  readonly y: number;
}

/** Two numbers, in a list or with names. */
export type Point2D = ArrayLike<number> | Xy;

/** An `Xy` that can be written to. */
export interface MutableXy {
  x: number;
  y: number;
}

/** An `Xyz` that can be written to. */
export interface MutableXyz extends MutableXy {
  z: number;
}
