import { withShapes } from '../lines/mortise.js';
import { startMortise } from '../sprites/mortise-game.js';
import { alpha, color, createCircles, radius } from './scene.js';

export const setUp = (canvas) => startMortise(canvas, createCircles(), draw, withShapes);

function draw(batch, texture, { x, y }, shapes) {
  for (let i = 0; i < x.length; i++) shapes.circle({ x: x[i], y: y[i], radius, color, alpha });
}
