import { Shapes, shapes } from 'mortise';
import { startMortise } from '../sprites/mortise-game.js';
import { alpha, color, createLines, reach } from './scene.js';

export const withShapes = { module: shapes, token: Shapes };

export const setUp = (canvas) =>
  startMortise(
    canvas,
    createLines(),
    (batch, texture, lines, shapes) => drawLines(shapes, lines, lines.x.length),
    withShapes,
  );

export function drawLines(shapes, { x, y, speedX, speedY }, count) {
  for (let i = 0; i < count; i++) {
    const dx = speedX[i] * reach;
    const dy = speedY[i] * reach;
    shapes.line({ x1: x[i] - dx, y1: y[i] - dy, x2: x[i] + dx, y2: y[i] + dy, color, alpha });
  }
}
