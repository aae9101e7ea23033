import { Painting } from './painting.js';
import { clouds, radial, rgba, saturate, vertical } from './paints.js';
import { circle, grown, line, outline, regular, symmetric, union } from './shapes.js';

export const bolt = () => new Painting(40, 80).lamp(line([0, -20, 0, 20], 10), 0x35d6ff, 14);
export const orb = () => new Painting(64).lamp(circle(11), 0xff4a3d, 21);
export const flame = () =>
  new Painting(48, 96).lamp(symmetric([0, -28, 7, -18, 0, 30]), 0x3d9bff, 17);

// These two are white, so that the game can tint them.
export const spark = () => new Painting(64).glow(circle(5), 0xffffff, 27);
export const ring = () => new Painting(192).lamp(outline(circle(76), 3), 0xffffff, 17);

export const power = () =>
  capsule(0xffd23d, union(line([-10, 0, 0, -10, 10, 0], 5), line([-10, 11, 0, 1, 10, 11], 5)));
export const shield = () => capsule(0x4de3ff, symmetric([0, -15, 12, -10, 11, 5, 0, 16]));
export const life = () =>
  capsule(0x6dff7d, union(line([-11, 0, 11, 0], 7), line([0, -11, 0, 11], 7)));

function capsule(color, emblem) {
  const shell = grown(regular(6, 27), 3);
  return new Painting(104)
    .glow(shell, color, 21, 0.8)
    .fill(shell, radial(30, 0x27305c, 0x0a0d20))
    .lamp(outline(shell, 4), color, 5)
    .lamp(emblem, color, 7);
}

/** Small, since it is soft enough to stretch over the whole field. */
export function nebula() {
  const cloud = (color, seed, centreX, centreY, strength) => (x, y) => {
    const swirl = clouds(x / 70, y / 70, seed + 20) * 1.2;
    const density = clouds(x / 80 + swirl, y / 80 - swirl, seed);
    const nearness = Math.exp(-((Math.hypot(x - centreX, y - centreY) / 150) ** 2));
    return rgba(color, saturate((density - 0.28) * 2) ** 1.6 * nearness * strength);
  };
  return new Painting(300, 360)
    .wash(vertical(-180, 0x0b0a26, 180, 0x081430))
    .wash(cloud(0x6a2bc0, 1, -80, -80, 0.75))
    .wash(cloud(0x0f74b8, 7, 100, 90, 0.7))
    .wash(cloud(0xd2408e, 13, -130, -20, 0.3));
}
