// One path and one stroke for all the lines, which is much faster than a stroke for each.
import { startGraphics } from './pixi-graphics.js';
import { alpha, color, createLines, reach } from './scene.js';

export const setUp = (canvas) => startLines(canvas, { width: 1, color, alpha });

export const startLines = (canvas, style) =>
  startGraphics(canvas, createLines(), (graphics, { x, y, speedX, speedY }) => {
    for (let i = 0; i < x.length; i++) {
      const dx = speedX[i] * reach;
      const dy = speedY[i] * reach;
      graphics.moveTo(x[i] - dx, y[i] - dy).lineTo(x[i] + dx, y[i] + dy);
    }
    graphics.stroke(style);
  });
