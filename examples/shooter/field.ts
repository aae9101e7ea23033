/** The play field, in units of its own. One unit is one texel of the art. */
export const FIELD = { width: 1000, height: 1200 } as const;
export const CENTRE = FIELD.width / 2;

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** The order of sprites. Larger is further back. */
export const DEPTH = {
  orb: 0.1,
  effect: 0.2,
  ship: 0.3,
  enemy: 0.5,
  pickup: 0.6,
  bolt: 0.7,
} as const;

export function isInField({ x, y }: Point, margin = 0): boolean {
  return x >= -margin && x <= FIELD.width + margin && y >= -margin && y <= FIELD.height + margin;
}

export function clamp(value: number, min: number, max: number): number {
  return Math.min(Math.max(value, min), max);
}
