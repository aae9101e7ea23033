// Babylon Lite's usual way to move sprites, which is not its fastest: each is updated in place.
import { updateSprite2DIndex } from '@babylonjs/lite';
import { startBabylon } from './babylon-lite.js';

export const setUp = (canvas) => startBabylon(canvas, update);

function update(layer, reused, { x, y, rotation }) {
  for (let i = 0; i < x.length; i++) {
    reused.positionPx[0] = x[i];
    reused.positionPx[1] = y[i];
    reused.rotation = rotation[i];
    updateSprite2DIndex(layer, i, reused);
  }
}
