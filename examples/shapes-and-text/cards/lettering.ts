import { COLORS, RAINBOW, type Specimen } from '../art.js';
import type { Card } from '../card.js';

export const distanceField: Card = {
  title: 'A distance-field font',
  draw({ text, font, time }) {
    const size = 84 + 20 * Math.sin(time * 0.8);
    text.draw('Ag', {
      font,
      size,
      x: 82,
      y: 128,
      align: 'center',
      verticalAlign: 'baseline',
      color: COLORS.sky,
    });
    [9, 12, 17, 24].forEach((size, row) => {
      text.draw('Sharp', { font, size, x: 160, y: 52 + row * 14 + size, color: RAINBOW[row + 1] });
    });
    text.draw('One texture for every size', {
      font,
      size: 16,
      x: 120,
      y: 164,
      align: 'center',
      color: COLORS.white,
    });
  },
};

export const builtInFont: Card = {
  title: 'The built-in font',
  draw(pen) {
    // It is crisp where each of its dots is a whole number of pixels.
    const dot = Math.max(Math.round(2 * pen.scale), 1);
    const style = { x: 120, size: 10 * dot, align: 'center' } as const;
    pen.onPixels('No file to load', { ...style, y: 42, color: COLORS.mint });
    pen.onPixels('ABCDEF abcdef\n← ↑ → ↓ ♥ £ €', { ...style, y: 70, color: COLORS.white });
    pen.onPixels(pen.time, {
      ...style,
      y: 128,
      size: 20 * dot,
      digits: 3,
      decimals: 2,
      color: COLORS.gold,
    });
    pen.caption('a number, with no string made', 120, 174);
  },
};

const PARAGRAPH = 'Lines break at spaces, and a well-measured box fits them.';

export const alignmentAndWrapping: Card = {
  title: 'Alignment and wrapping',
  draw({ shapes, text, font, time }) {
    const guide = { dash: [3, 3], snap: false, color: COLORS.quiet };
    (['left', 'center', 'right'] as const).forEach((align, at) => {
      const x = 18 + at * 102;
      shapes.line({ ...guide, x1: x, y1: 40, x2: x, y2: 84 });
      text.draw(`${align}\naligned`, { font, size: 15, x, y: 44, align, color: RAINBOW[at] });
    });

    const maxWidth = 155 + 42 * Math.cos(time * 0.6);
    const style = { font, size: 14, x: 22, y: 104, maxWidth, color: COLORS.white };
    const { width, height } = text.measure(PARAGRAPH, style);
    shapes.rectangle({
      x: 16,
      y: 98,
      width: width + 12,
      height: height + 12,
      radius: 6,
      color: COLORS.violet,
      alpha: 0.3,
    });
    text.draw(PARAGRAPH, style);
    shapes.line({ ...guide, x1: 28 + maxWidth, y1: 96, x2: 28 + maxWidth, y2: 186 });
  },
};

export const kerningAndRotation: Card = {
  title: 'Kerning and rotation',
  draw(pen) {
    const { shapes, text, font } = pen;
    [true, false].forEach((kerning, row) => {
      const style = { font, size: 27, x: 16, y: 56 + row * 62, kerning, color: RAINBOW[row] };
      const { width, height } = text.measure('AVATAR', style);
      shapes.rectangle({ x: style.x, y: style.y, width, height, color: COLORS.edge });
      text.draw('AVATAR', style);
      pen.caption(kerning ? 'kerned' : 'not kerned', 66, style.y + 36);
    });
    for (let spoke = 0; spoke < 10; spoke++) {
      const rotation = (spoke * Math.PI) / 5 + pen.time * 0.3;
      const [x, y] = [180 + 20 * Math.cos(rotation), 112 + 20 * Math.sin(rotation)];
      text.draw('turn', {
        font,
        size: 14,
        x,
        y,
        rotation,
        verticalAlign: 'middle',
        color: RAINBOW[spoke % 5],
      });
    }
  },
};

export const webFont = ({ font, words }: Specimen): Card => ({
  title: 'A web font',
  draw(pen) {
    const size = Math.round(26 * pen.scale);
    pen.onPixels(words, {
      font,
      size,
      x: 120,
      y: 112,
      align: 'center',
      verticalAlign: 'middle',
      lineSpacing: 1.1,
      color: COLORS.gold,
    });
  },
});
