/** From 0 to 1, and always the same for the same two whole numbers. */
export function hash(x: number, z: number): number {
  const mixed = Math.imul(x, 374_761_393) + Math.imul(z, 668_265_263);
  const again = Math.imul(mixed ^ (mixed >>> 13), 1_274_126_177);
  return ((again ^ (again >>> 16)) >>> 0) / 2 ** 32;
}

export function mix(from: number, to: number, share: number): number {
  return from + (to - from) * share;
}

/** Eases from 0 at `from` to 1 at `to`. */
export function ease(from: number, to: number, value: number): number {
  const share = Math.min(Math.max((value - from) / (to - from), 0), 1);
  return share * share * (3 - 2 * share);
}

/** Smooth noise from −1 to 1, with about one bump to a unit. */
export function noise(x: number, z: number): number {
  const column = Math.floor(x);
  const row = Math.floor(z);
  const across = ease(0, 1, x - column);
  const near = mix(hash(column, row), hash(column + 1, row), across);
  const far = mix(hash(column, row + 1), hash(column + 1, row + 1), across);
  return mix(near, far, ease(0, 1, z - row)) * 2 - 1;
}
