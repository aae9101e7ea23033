// Double-precision tuples, for code that runs once. Hot loops spell their arithmetic out.

export type Vector3 = [x: number, y: number, z: number];

/** Somewhere to write a vector or a matrix. */
export type NumberArray = Float32Array | Float64Array | number[];

export function vectorAt(values: ArrayLike<number>, index: number): Vector3 {
  return [values[index * 3], values[index * 3 + 1], values[index * 3 + 2]];
}

export function subtract(a: Vector3, b: Vector3): Vector3 {
  return [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
}

export function scale(a: Vector3, factor: number): Vector3 {
  return [a[0] * factor, a[1] * factor, a[2] * factor];
}

/** `a + b * factor`. */
export function addScaled(a: Vector3, b: Vector3, factor: number): Vector3 {
  return [a[0] + b[0] * factor, a[1] + b[1] * factor, a[2] + b[2] * factor];
}

export function dot(a: readonly number[], b: readonly number[]): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

export function cross(a: readonly number[], b: readonly number[]): Vector3 {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

export function lengthOf(a: Vector3): number {
  return Math.sqrt(dot(a, a));
}

/** The vector at length 1, or nothing if it is no longer than `noise`. */
export function directionOf(a: Vector3, noise = 0): Vector3 | undefined {
  const length = lengthOf(a);
  return length > noise ? [a[0] / length, a[1] / length, a[2] / length] : undefined;
}
