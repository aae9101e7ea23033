// One path and one fill for all the circles, which is much faster than a fill for each.
import { startGraphics } from '../lines/pixi-graphics.js';
import { alpha, color, createCircles, radius } from './scene.js';

export const setUp = (canvas) => startGraphics(canvas, createCircles(), draw);

function draw(graphics, { x, y }) {
  for (let i = 0; i < x.length; i++) graphics.circle(x[i], y[i], radius);
  graphics.fill({ color, alpha });
}
