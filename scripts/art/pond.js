import { Painting } from './painting.js';
import { clouds, radial, rgba, saturate } from './paints.js';
import { circle, line, polygon, turned, without } from './shapes.js';

const TURN = Math.PI * 2;

export function water() {
  const veins = (x, y) => 1 - Math.abs(clouds(x / 60, y / 45, 3) - 0.5) * 7;
  return new Painting(400, 280)
    .wash(radial(260, 0x0b2c48, 0x040a1a))
    .wash((x, y) => rgba(0x0f6a78, saturate(clouds(x / 110, y / 110, 9) - 0.4) * 0.6))
    .wash((x, y) => rgba(0x3fa9d0, saturate(veins(x, y)) ** 3 * 0.06));
}

export function pad() {
  const leaf = without(circle(80), polygon([0, 6, 20, 90, -14, 90]));
  const painting = new Painting(208)
    .glow(leaf, 0x01040c, 22, 0.7)
    .plate(leaf, radial(80, 0x2c8a62, 0x11513f), 4);
  for (let vein = 1; vein < 11; vein++) {
    painting.fill(turned(line([0, 8, 0, 70], 2), (vein * TURN) / 11), () => rgba(0x8fe8b0, 0.2));
  }
  return painting;
}

/** Pale, so that the game can tint it. */
export function lotus() {
  const painting = new Painting(208).glow(circle(30), 0xffffff, 74, 0.8);
  for (const [length, petals, offset] of [
    [68, 9, 0],
    [52, 9, 0.5],
    [34, 6, 0.25],
  ]) {
    // Where two discs overlap.
    const [left, right] = [-1, 1].map((side) =>
      circle(length * 0.72, side * length * 0.52, -length / 2),
    );
    const petal = (x, y) => Math.max(left(x, y), right(x, y));
    for (let at = 0; at < petals; at++) {
      const shape = turned(petal, ((at + offset) * TURN) / petals);
      painting.glow(shape, 0x50406a, 5, 0.5).fill(shape, radial(length, 0xb8aec8, 0xffffff));
    }
  }
  return painting.lamp(circle(8), 0xffe9a0, 12);
}
