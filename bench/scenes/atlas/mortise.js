import { startMortise } from '../sprites/mortise-game.js';
import { cells, createSprites, lookOf } from './scene.js';

export function setUp(canvas) {
  const sprites = createSprites();
  const looks = Array.from(sprites.x, (_, i) => lookOf(i));
  return startMortise(canvas, sprites, (batch, texture) => draw(batch, texture, sprites, looks));
}

function draw(batch, texture, { x, y, rotation }, looks) {
  for (let i = 0; i < x.length; i++) {
    const { cell, scale, tint } = looks[i];
    const source = cells[cell];
    batch.draw(texture, {
      x: x[i],
      y: y[i],
      rotation: rotation[i],
      source,
      originX: 1,
      originY: 1,
      scale,
      tint,
    });
  }
}
