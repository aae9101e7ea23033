import type { MeshData } from 'mortise';
import { createGutterMaps, TexelClass, uvsOf, type Picture } from 'mortise/imaging';
import { ATLAS } from './globe.js';

/** What lies between the charts. Nothing on the planet is this colour, so a seam stands out. */
const UNPAINTED = [255, 40, 130, 255];

/** From the deep sea to the peaks. */
const TERRAIN = [
  [16, 58, 140],
  [22, 84, 170],
  [30, 124, 200],
  [84, 200, 216],
  [226, 220, 160],
  [96, 180, 96],
  [44, 132, 84],
  [120, 140, 110],
  [240, 246, 250],
];

function terrainAt([x, y, z]: number[]): number[] {
  let height = 0;
  for (let wave = 2; wave < 40; wave *= 1.9) {
    height += (Math.sin(x * wave + 2 * Math.sin(y * wave)) * Math.cos(z * wave + wave)) / wave;
    [x, y, z] = [0.8 * y + 0.6 * z, 0.8 * z - 0.6 * y, x];
  }
  const step = Math.min(Math.max(3.1 + height * 6.5, 0), TERRAIN.length - 1);
  const [low, high] = [TERRAIN[Math.floor(step)], TERRAIN[Math.ceil(step)]];
  return low.map((value, channel) => value + (high[channel] - value) * (step % 1));
}

/** Paints each texel of a chart by its place on the mesh, and leaves the gutters unpainted. */
export function bakePlanet(globe: MeshData): Picture {
  const { classes, faces, barycentrics } = createGutterMaps(uvsOf(globe), ATLAS);
  const { attributes, indices } = globe;
  const data = new Uint8Array(classes.length * 4);
  classes.forEach((kind, texel) => {
    data.set(UNPAINTED, texel * 4);
    if (kind !== TexelClass.inside && kind !== TexelClass.sampled) return;
    const [first, second] = [barycentrics[texel * 2], barycentrics[texel * 2 + 1]];
    const place = [0, 0, 0];
    [first, second, 1 - first - second].forEach((weight, corner) => {
      const vertex = indices[faces[texel] * 3 + corner];
      for (const axis of [0, 1, 2]) place[axis] += weight * attributes.position[vertex * 3 + axis];
    });
    data.set(terrainAt(place), texel * 4);
  });
  return { ...ATLAS, data };
}
