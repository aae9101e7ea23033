import { invalidArgument } from '../errors/mortise-error.js';
import { srgbToLinear } from './srgb.js';

type Triple = [r: number, g: number, b: number];

/** `0xRRGGBB` as three sRGB values from 0 to 1, for the XNA effects. */
export function rgb(color: number): Triple;
export function rgb(...given: unknown[]): Triple {
  return channelsOf(given);
}

/** `0xRRGGBB` in linear light, for `PbrEffect` and the scene's lights. */
export function linearRgb(color: number): Triple;
export function linearRgb(...given: unknown[]): Triple {
  const [r, g, b] = channelsOf(given);
  return [srgbToLinear(r), srgbToLinear(g), srgbToLinear(b)];
}

/** Three numbers are refused, but not the index and the array that `map` passes. */
function channelsOf(given: readonly unknown[]): Triple {
  const [color, , blue] = given;
  if (typeof color !== 'number' || typeof blue === 'number') {
    throw invalidArgument('A colour', 'one number, 0xRRGGBB', given.join(', '));
  }
  return [((color >> 16) & 0xff) / 0xff, ((color >> 8) & 0xff) / 0xff, (color & 0xff) / 0xff];
}

/** Catches a CSS colour, or a list, which would otherwise draw as black. */
export function checkColor(color: unknown): void {
  if (typeof color !== 'number') throw invalidArgument('A colour', 'one number, 0xRRGGBB', color);
}
