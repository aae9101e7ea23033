import { drawLines, withShapes } from '../lines/mortise.js';
import { startMortise } from '../sprites/mortise-game.js';
import { draw } from '../sprites/mortise.js';
import { createSprites } from '../sprites/scene.js';
import { lineCount, spriteCount } from './scene.js';

export const setUp = (canvas) =>
  startMortise(canvas, createSprites(spriteCount), drawAll, withShapes);

function drawAll(batch, texture, sprites, shapes) {
  draw(batch, texture, sprites);
  drawLines(shapes, sprites, lineCount);
}
