import { token } from 'mortise';

export interface RippleOptions {
  /** In CSS pixels from the top left. */
  readonly x: number;
  readonly y: number;
  /** `0xRRGGBB`; white if left out. */
  readonly color?: number;
  /** The height of its first crest; 1 if left out. */
  readonly strength?: number;
}

export interface Ripple extends Required<RippleOptions> {
  /** In seconds. */
  readonly age: number;
}

/** Rings that spread, cross and fade. */
export interface Ripples {
  /** Oldest first. */
  readonly active: readonly Ripple[];
  /** When there are already as many as can be drawn, the oldest gives way. */
  add(options: RippleOptions): void;
  /** The height of the water at a point: 0 at rest, and positive on a crest. */
  heightAt(x: number, y: number): number;
}

export const Ripples = token<Ripples>('Ripples');
