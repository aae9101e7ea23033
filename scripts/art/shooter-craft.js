import { Painting } from './painting.js';
import { radial, vertical } from './paints.js';
import { circle, ellipse, grown, line, onBothSides, outline } from './shapes.js';
import { polygon, regular, symmetric, union, without } from './shapes.js';

// The player's ship points up. Enemies point down.

const steel = (top, bottom) => vertical(top, 0x69719a, bottom, 0x262a48);

export function ship() {
  const wings = symmetric([0, -18, 16, -8, 50, 26, 52, 42, 18, 30, 0, 30]);
  const hull = symmetric([0, -56, 8, -38, 15, -4, 16, 28, 10, 40, 0, 40]);
  return new Painting(144)
    .glow(union(wings, hull), 0x2fb8ff, 18, 0.5)
    .plate(onBothSides(line([38, -8, 38, 24], 7)), steel(-10, 30), 2)
    .plate(wings, vertical(-10, 0xdce9ff, 42, 0x6c86c4))
    .fill(onBothSides(polygon([23, 7, 45, 28, 46, 34, 23, 18])), 0x148cf0)
    .plate(hull, vertical(-56, 0xffffff, 40, 0x93a9d8), 6)
    .plate(ellipse(7, 17, 0, -10), vertical(-27, 0xa8fbff, 7, 0x0a4fc0))
    .fill(line([0, 16, 0, 32], 3), 0x3c5596)
    .lamp(onBothSides(circle(2.5, 38, -10)), 0x4de3ff, 8);
}

export function drone() {
  const claws = onBothSides(polygon([12, -26, 34, -20, 42, 4, 24, 38, 27, 6, 12, -2]));
  const body = grown(regular(6, 23), 2);
  return new Painting(120)
    .glow(union(claws, body), 0xff3d6e, 16, 0.5)
    .plate(claws, vertical(-26, 0xff7d95, 38, 0xb01446))
    .plate(body, steel(-25, 25), 5)
    .fill(circle(13), 0x150a1c)
    .lamp(circle(7), 0xff3d6e, 14);
}

export function weaver() {
  const wings = without(ellipse(50, 32, 0, -2), ellipse(36, 30, 0, 22));
  const body = symmetric([0, -38, 13, -22, 15, 6, 0, 34]);
  return new Painting(136, 120)
    .glow(union(wings, body), 0x3dff9e, 16, 0.45)
    .plate(wings, vertical(-34, 0x8dffb9, 22, 0x0b8f68), 4)
    .fill(onBothSides(line([22, -20, 34, -13, 41, -3], 3)), 0x0a5a4a)
    .plate(body, steel(-38, 34), 5)
    .lamp(ellipse(5, 10, 0, -2), 0x3dff9e, 13);
}

export function diver() {
  const wings = symmetric([0, -12, 16, -22, 36, -42, 30, -4, 0, 30]);
  const body = symmetric([0, -30, 10, -20, 10, 10, 0, 46]);
  return new Painting(112, 128)
    .glow(union(wings, body), 0xffb02e, 16, 0.5)
    .lamp(ellipse(5, 11, 0, -34), 0xff8a2e, 14)
    .plate(wings, vertical(-42, 0xffe27a, 30, 0xe0640f))
    .plate(body, steel(-30, 46), 4)
    .lamp(ellipse(3.5, 9, 0, 6), 0xffc12e, 10);
}

export function gunship() {
  const wings = symmetric([0, -30, 44, -38, 64, -14, 58, 14, 30, 22, 0, 22]);
  const pods = onBothSides(line([44, -22, 44, 22], 20));
  const body = symmetric([0, -46, 18, -40, 26, -6, 16, 36, 0, 46]);
  return new Painting(168, 136)
    .glow(union(wings, pods, body), 0xb45cff, 18, 0.5)
    .plate(onBothSides(line([44, 20, 44, 46], 8)), 0x9aa3c8, 3)
    .plate(wings, vertical(-38, 0xcf9bff, 22, 0x5a24b8), 4)
    .plate(pods, steel(-32, 32), 6)
    .plate(body, steel(-46, 46), 6)
    .lamp(onBothSides(line([44, -14, 44, 10], 4)), 0xd07bff, 8)
    .fill(circle(15), 0x150a1c)
    .lamp(circle(9), 0xd07bff, 16);
}

export function mothership() {
  const wings = symmetric([0, -58, 84, -74, 140, -36, 152, 26, 124, 82, 112, 24, 56, 44, 0, 44]);
  const panels = onBothSides(polygon([62, -52, 84, -58, 126, -28, 134, 12, 106, 6, 62, 24]));
  const body = symmetric([0, -86, 34, -76, 58, -24, 48, 42, 20, 80, 0, 68]);
  const painting = new Painting(352, 220)
    .glow(union(wings, body), 0xff4d5e, 24, 0.55)
    .plate(onBothSides(line([80, 20, 80, 66], 14)), 0x9aa3c8, 5)
    .plate(wings, steel(-74, 82), 6)
    .plate(panels, vertical(-58, 0xff8272, 24, 0xa3123f), 4)
    .plate(body, vertical(-86, 0x8f98c2, 80, 0x30345a), 8)
    .plate(outline(circle(32), 9), 0x23263f)
    .fill(circle(27), radial(27, 0xff4d3e, 0x2a0716))
    .lamp(circle(15), 0xff8a3e, 26)
    .lamp(onBothSides(line([134, 30, 127, 56], 4)), 0xff4d5e);
  for (const x of [76, 92, 108]) {
    painting.fill(onBothSides(line([x, -32, x, -6], 5)), 0x4a0c26);
  }
  return painting.lamp(onBothSides(line([10, -62, 22, -58], 4)), 0xff8a3e, 8);
}
