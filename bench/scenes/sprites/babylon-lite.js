// Babylon Lite's 2D renderer, with no scene, through its index API, which the handle API wraps.
import {
  addSprite2DIndex,
  clearSprite2DLayer,
  createEngine,
  createGridSpriteAtlas,
  createSprite2DLayer,
  createSpriteRenderer,
  createTexture2DFromPixels,
  registerSpriteRenderer,
  renderFrame,
  spriteBlendPremultiplied,
  waitForGpuIdle,
} from '@babylonjs/lite';
import { createSprites, image, moveSprites, spriteCount } from './scene.js';

export const setUp = (canvas) => startBabylon(canvas, refill);

export async function startBabylon(canvas, place) {
  const engine = await createEngine(canvas, { msaaSamples: 1 });
  const texture = createTexture2DFromPixels(engine, image.data, image.width, image.height, {
    minFilter: 'linear',
    magFilter: 'linear',
  });
  const atlas = createGridSpriteAtlas(texture, {
    cellWidthPx: image.width,
    cellHeightPx: image.height,
    premultipliedAlpha: true,
  });
  const layer = createSprite2DLayer(atlas, {
    capacity: spriteCount,
    blendMode: spriteBlendPremultiplied,
  });
  registerSpriteRenderer(createSpriteRenderer(engine, { layers: [layer] }));
  const sprites = createSprites();
  const reused = { positionPx: [0.5, 0.5], sizePx: [image.width, image.height], rotation: 0.5 };

  refill(layer, reused, sprites);

  return {
    frame() {
      moveSprites(sprites);
      place(layer, reused, sprites);
      renderFrame(engine, 1000 / 60);
    },
    drain: () => waitForGpuIdle(engine),
  };
}

// Refilling beats `updateSprite2DIndex`, which makes a typed-array view on every call.
function refill(layer, reused, { x, y, rotation }) {
  clearSprite2DLayer(layer);
  for (let i = 0; i < x.length; i++) {
    reused.positionPx[0] = x[i];
    reused.positionPx[1] = y[i];
    reused.rotation = rotation[i];
    addSprite2DIndex(layer, reused);
  }
}
