import { linearRgb, Mesh, PbrEffect } from 'mortise';
import {
  createBox,
  createCone,
  createCylinder,
  createIcosphere,
  generateNormals,
} from 'mortise/geometry';

export const SELECTED_COLOR = 0xffb020;

/** What the gems share. Those with one shape and one material are one draw, whatever their tints. */
export class Looks {
  readonly shapes = [
    createBox({ width: 0.75, height: 0.75, depth: 0.75 }),
    createIcosphere({ radius: 0.6, subdivisions: 0 }),
    createCone({ radius: 0.6, segments: 4 }),
    createCylinder({ radius: 0.35, height: 1.2, segments: 5 }),
  ].map((shape) => new Mesh(generateNormals(shape, { creaseAngle: 0 })));

  readonly plain = new PbrEffect({ roughness: 0.35 });
  readonly hovered = new PbrEffect({ unlit: true });
  readonly selected = new PbrEffect({ unlit: true, baseColor: linearRgb(SELECTED_COLOR) });
}
