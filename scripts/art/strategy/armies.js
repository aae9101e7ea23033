import { Painting } from '../painting.js';
import { radial, rgba, vertical } from '../paints.js';
import { circle, ellipse, grown, line, polygon, union } from '../shapes.js';
import { sheetOf } from './sheet-of.js';

export const KEEP = 192;

const FRAME = 48;
const INK = 0x141a2a;
const TEAMS = [
  { light: 0x6db8ff, dark: 0x1c5cf0, ink: 0x0c2488 },
  { light: 0xff8a70, dark: 0xe81c2c, ink: 0x780c1c },
];

const box = (left, top, right, bottom) =>
  polygon([left, top, right, top, right, bottom, left, bottom]);
const inked = (painting, shape, paint) => painting.fill(grown(shape, 1), INK).fill(shape, paint);

function upperBody(painting, { light, dark, ink }, y, lean) {
  const part = (shape, paint) => painting.fill(grown(shape, 1), ink).fill(shape, paint);
  const tip = 7 + lean;
  part(line([6, y + 8, tip, y - 11], 0.6), 0xb98a50);
  part(polygon([tip - 1.4, y - 11, tip + 0.3, y - 16, tip + 1.4, y - 11]), 0xf0f4ff);
  part(line([0, y, 0, y + 3], 9), vertical(y - 4, light, y + 6, dark));
  part(circle(3.8, 0.8, y - 6), 0xffd2a6);
  const helmet = (atX, atY) => Math.max(circle(4.6, 0.2, y - 7)(atX, atY), atY - y + 6.6);
  part(helmet, vertical(y - 12, light, y - 5, dark));
  part(circle(3.6, -3, y + 2), radial(6, light, dark, -4, y));
  return painting.fill(circle(1.1, -3, y + 2), 0xffe9a0);
}

/** Facing right, `phase` radians into a pair of steps. */
function onFoot(team, phase) {
  const stride = 4.5 * Math.sin(phase);
  const painting = new Painting(FRAME).fill(ellipse(8, 3, 0, 12), () => rgba(0x0c2416, 0.35));
  for (const side of [-1, 1]) {
    const lift = Math.max(0, 2 * side * Math.cos(phase)) * Math.min(Math.abs(phase), 1);
    inked(painting, line([side * 1.5, 5, side * (1.5 + stride), 11 - lift], 2), 0x5a4636);
  }
  return upperBody(painting, team, -Math.abs(Math.cos(phase)), stride / 4);
}

function afloat(team, bob) {
  const painting = new Painting(FRAME).fill(ellipse(14 + bob, 4, 0, 11), () => rgba(0xffffff, 0.5));
  const hull = polygon(
    [-12, 4, -7, 6, 7, 6, 13, 3, 8, 11, -8, 11].map((n, at) => n + (at % 2) * bob),
  );
  return inked(upperBody(painting, team, 2 + bob, 0), hull, vertical(5, 0xc8924e, 12, 0x7a4c26));
}

/** A row for each team: six frames of a walk, one at rest, and two in a boat. */
export const soldiers = () =>
  sheetOf(
    TEAMS.map((team) => [
      ...[1, 2, 3, 4, 5, 6].map((step) => onFoot(team, (step * Math.PI) / 3)),
      onFoot(team, 0),
      afloat(team, 0),
      afloat(team, 1),
    ]),
  );

function keep({ light, dark }) {
  const painting = new Painting(KEEP).glow(ellipse(76, 18, 4, 66), 0x0c2416, 12, 0.5);
  const stone = vertical(-30, 0xe0dccf, 74, 0x9a968c);
  const tower = (x, half, top, bottom) => {
    painting
      .plate(box(x - half, top, x + half, bottom), stone)
      .fill(line([x, top + 14, x, top + 22], 5), INK)
      .plate(
        polygon([x - half - 6, top + 2, x, top - half * 1.7, x + half + 6, top + 2]),
        vertical(top - half * 1.7, light, top, dark),
      );
  };
  inked(painting, line([0, -66, 0, -91], 1), 0xffffff);
  inked(painting, polygon([1, -91, 22, -85, 1, -79]), light);
  tower(0, 24, -32, 40);
  const merlons = [-32, -16, 0, 16, 32].map((x) => box(x - 5, 10, x + 5, 24));
  painting.plate(union(box(-56, 20, 56, 70), ...merlons), stone);
  for (const x of [-58, 58]) tower(x, 16, 0, 74);
  return painting.plate(union(circle(13, 0, 50), box(-13, 50, 13, 70)), 0x5a3a20);
}

export const keeps = () => sheetOf([TEAMS.map(keep)]);
