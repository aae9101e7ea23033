// The plain way: one `draw` call with an options literal for each sprite, every frame.
import { startMortise } from './mortise-game.js';
import { createSprites } from './scene.js';

export const setUp = (canvas, count) => startMortise(canvas, createSprites(count), draw);

export function draw(batch, texture, { x, y, rotation }) {
  const originX = texture.width / 2;
  const originY = texture.height / 2;
  for (let i = 0; i < x.length; i++) {
    batch.draw(texture, { x: x[i], y: y[i], rotation: rotation[i], originX, originY });
  }
}
