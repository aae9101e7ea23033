import { Painting } from './painting.js';
import { vertical } from './paints.js';
import { circle, grown, line, outline, regular, star, union, without } from './shapes.js';

const SHAPES = {
  disc: circle(11),
  ring: outline(circle(10), 6),
  triangle: grown(regular(3, 11), 2),
  diamond: grown(star(2, 12, 7), 1),
  hexagon: grown(regular(6, 11), 1),
  star: grown(star(5, 13, 5.5), 1),
  cross: union(line([-10, 0, 10, 0], 7), line([0, -10, 0, 10], 7)),
  moon: without(circle(12), circle(10, 7, -3)),
};

/** Eight pale shapes, for tinting. */
export const confetti = Object.fromEntries(
  Object.entries(SHAPES).map(([name, shape]) => [
    name,
    () => new Painting(32).plate(shape, vertical(-12, 0xffffff, 12, 0xd0d0d0)),
  ]),
);
