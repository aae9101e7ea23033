import { COLORS, RAINBOW } from '../art.js';
import type { Card } from '../card.js';

const WIDTHS = [0.5, 1, 2, 4, 8];
const JOINS = ['miter', 'bevel', 'round'] as const;
const CAPS = ['butt', 'square', 'round'] as const;

export const lines: Card = {
  title: 'Angles and widths',
  draw(pen) {
    for (let spoke = 0; spoke < 30; spoke++) {
      const angle = (spoke * Math.PI) / 15 + pen.time * 0.1;
      const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
      pen.shapes.line({
        x1: 78 + 18 * cos,
        y1: 112 + 18 * sin,
        x2: 78 + 64 * cos,
        y2: 112 + 64 * sin,
        width: 0.5 + spoke / 12,
        color: RAINBOW[Math.floor(spoke / 6)],
        snap: false,
      });
    }
    WIDTHS.forEach((width, row) => {
      const y = 60 + row * 26;
      pen.shapes.line({ x1: 158, y1: y, x2: 202, y2: y, width, color: COLORS.white });
      pen.caption(String(width), 218, y - 6);
    });
  },
};

export const joinsAndCaps: Card = {
  title: 'Joins and caps',
  draw(pen) {
    const { shapes } = pen;
    for (let column = 0; column < 3; column++) {
      const x = 48 + column * 72;
      const [join, cap] = [JOINS[column], CAPS[column]];
      const peak = [x - 20, 98, x, 60 + 5 * Math.sin(pen.time), x + 20, 98];
      shapes.polyline(peak, { width: 14, join, color: RAINBOW[column] });
      shapes.polyline(peak, { color: COLORS.card });
      pen.caption(join, x, 108);

      const bar = { x1: x - 18, y1: 150, x2: x + 18, y2: 150 };
      shapes.line({ ...bar, width: 14, cap, color: RAINBOW[column + 2] });
      shapes.line({ ...bar, color: COLORS.card });
      pen.caption(cap, x, 166);
    }
  },
};

const WAVE = Array.from({ length: 41 }, (_, at) => [
  20 + at * 5,
  152 + 22 * Math.sin(at / 3.2),
]).flat();

export const dashes: Card = {
  title: 'Dashes',
  draw({ shapes, time }) {
    const at = (y: number) => ({ x1: 20, y1: y, x2: 220, y2: y });
    shapes.line({ ...at(52), width: 2, dash: [8, 4], color: COLORS.sky });
    shapes.line({ ...at(76), width: 6, dash: [0, 12.5], cap: 'round', color: COLORS.mint });
    shapes.line({ ...at(100), width: 4, dash: [20, 6, 4, 6], color: COLORS.gold });
    shapes.polyline(WAVE, {
      width: 5,
      dash: [12, 11],
      dashOffset: -time * 20,
      cap: 'round',
      join: 'round',
      color: COLORS.coral,
    });
  },
};

export const transparency: Card = {
  title: 'Half transparent',
  draw(pen) {
    const { shapes } = pen;
    const star = (x: number): number[] =>
      [0, 1, 2, 3, 4].flatMap((tip) => {
        const angle = tip * 0.8 * Math.PI + pen.time * 0.15;
        return [x + 44 * Math.sin(angle), 104 - 44 * Math.cos(angle)];
      });
    const style = { width: 11, alpha: 0.5, cap: 'round', color: COLORS.violet } as const;
    shapes.line({ x1: 10, y1: 104, x2: 230, y2: 104, width: 3, color: COLORS.gold });

    shapes.polyline(star(64), { ...style, join: 'round', closed: true });
    pen.caption('one polyline', 64, 166);

    const tips = star(176);
    for (let at = 0; at < 10; at += 2) {
      const [x1, y1, x2, y2] = [0, 1, 2, 3].map((next) => tips[(at + next) % 10]);
      shapes.line({ ...style, x1, y1, x2, y2, snap: false });
    }
    pen.caption('five lines', 176, 166);
  },
};
