import { Painting } from '../painting.js';
import { radial, vertical } from '../paints.js';
import { circle, grown, outline, polygon, regular } from '../shapes.js';

/** Overlapping scales, which repeat both ways. */
export function scales() {
  const painting = new Painting(64).wash(0x30406a);
  for (let row = 3; row >= -3; row--) {
    for (let column = -2; column <= 2; column++) {
      const [x, y] = [column * 32 + (row & 1) * 16, row * 16];
      painting
        .fill(circle(18, x, y), 0x38406a)
        .fill(circle(16, x, y), radial(22, 0x8890b0, 0xffffff, x, y - 4));
    }
  }
  return painting;
}

/** A frame with a stud in each corner, and a border of 24 texels. */
export function panel() {
  const body = grown(polygon([-20, -20, 20, -20, 20, 20, -20, 20]), 10);
  const painting = new Painting(64)
    .fill(body, vertical(-30, 0x3a3f8a, 30, 0x232660))
    .plate(outline(grown(body, -3), 5), 0xe0a84a, 2);
  for (const [x, y] of [-20, 20].flatMap((x) => [-20, 20].map((y) => [x, y]))) {
    painting.plate((atX, atY) => regular(4, 10)(atX - x, atY - y), 0xffd880, 4);
  }
  return painting;
}
