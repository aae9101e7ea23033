import { linearRgb, Mesh, PbrEffect, token } from 'mortise';
import type { MeshPart, Rgb } from 'mortise';
import { createIcosphere } from 'mortise/geometry';

const COLORS = [0xff7a2c, 0xffc040, 0xff4c88, 0x9c5cff, 0x3c90ff, 0x30e8c0];

/** A colour of light, and a bead that shows where it comes from. */
export interface Glow extends MeshPart {
  readonly color: Rgb;
}

export const Glows = token<readonly Glow[]>('Glows');

export function createGlows(): Glow[] {
  const mesh = new Mesh(createIcosphere({ radius: 0.05, subdivisions: 1 }));
  return COLORS.map(linearRgb).map((color) => ({
    color,
    mesh,
    // Far brighter than white, which is what bloom looks for.
    material: new PbrEffect({ baseColor: [0, 0, 0], emissive: color, emissiveStrength: 14 }),
  }));
}
