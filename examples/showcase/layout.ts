// Where everything is, in metres. The sea is at height 0, and the camera looks north, along −Z.

export interface Spot {
  readonly x: number;
  readonly z: number;
}

/** The height of the meadow. */
export const MEADOW = 1.2;

export const START: Spot = { x: 1, z: 12 };
export const BEACON = { x: -2, y: MEADOW + 2.4, z: -9 };

/** Too high to jump on, except from a crate. */
export const RUIN = { x: 9, z: -1, width: 4, depth: 3, top: MEADOW + 1.9 };
export const CRATES: readonly Spot[] = [
  { x: 9, z: 4 },
  { x: 12, z: 2.6 },
  { x: 5.6, z: 2.2 },
];

export const STONE = { radius: 1.1, top: 0.5 };
export const STEPPING_STONES: readonly Spot[] = [
  { x: -18.4, z: 4 },
  { x: -21.6, z: 4 },
  { x: -24.8, z: 4 },
];

export const CRYSTALS = [
  { x: 5, y: MEADOW + 0.8, z: 8.5 },
  { x: RUIN.x, y: RUIN.top + 0.8, z: RUIN.z },
  { x: -1, y: MEADOW + 2.5, z: 3 },
  { x: -9, y: MEADOW + 0.8, z: 4 },
  { x: -24.8, y: STONE.top + 0.8, z: 4 },
] as const;

// prettier-ignore
export const TREES: readonly Spot[] = [
  { x: -8.6, z: -3.4 }, { x: -12.5, z: 0.2 }, { x: -13.6, z: -5.4 }, { x: -10.5, z: -10.5 },
  { x: -8, z: -13.5 }, { x: 3.4, z: -13.6 }, { x: 5.8, z: -9.6 }, { x: 8.6, z: -12 },
  { x: 11, z: -7.4 }, { x: 14, z: -3.4 }, { x: 4.4, z: -4.6 }, { x: 15, z: 4.6 },
  { x: 12.6, z: 8.4 },
];

// prettier-ignore
export const ROCKS: readonly Spot[] = [
  { x: -4.4, z: 14.6 }, { x: 8.4, z: 15.4 }, { x: -13, z: 11 }, { x: -17.4, z: -3 },
  { x: -21.5, z: -6 }, { x: -15, z: -13 }, { x: 18, z: 0 }, { x: 17, z: 11 }, { x: 1.8, z: -6.4 },
  { x: -4.6, z: 0 }, { x: -27, z: -1 }, { x: 15, z: -13 }, { x: -19, z: 13 },
];

/** `Math.hypot` may round differently from one browser to the next, and `Math.sqrt` may not. */
export function distance(from: Spot, to: Spot): number {
  const [x, z] = [to.x - from.x, to.z - from.z];
  return Math.sqrt(x * x + z * z);
}
