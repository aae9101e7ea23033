import type { Ripple } from './ripples.js';

// The shader is built from these too, so what a game feels is what its player sees.
export const MOST_RIPPLES = 32;
/** In seconds. */
export const LIFETIME = 3;
/** In CSS pixels a second. */
export const SPEED = 110;
export const WAVELENGTH = 24;
/** How far the waves reach on each side of the ring's middle. */
export const REACH = 64;

export const radiusOf = ({ age }: Ripple): number => age * SPEED;

export const amplitudeOf = ({ age, strength }: Ripple): number =>
  strength * (1 - age / LIFETIME) ** 1.5;

export function heightOf(ripple: Ripple, x: number, y: number): number {
  const offset = Math.hypot(x - ripple.x, y - ripple.y) - radiusOf(ripple);
  const envelope = Math.max(1 - (offset / REACH) ** 2, 0) ** 3;
  return amplitudeOf(ripple) * envelope * Math.cos((2 * Math.PI * offset) / WAVELENGTH);
}
