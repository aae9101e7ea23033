import { BufferImageSource, Texture, Ticker, WebGPURenderer } from 'pixi.js';
import { image } from './scene.js';

/** What both Pixi engines share: a bare WebGPU renderer and the scene's texture. */
export async function createPixi(canvas) {
  const renderer = new WebGPURenderer();
  await renderer.init({
    canvas,
    width: canvas.width,
    height: canvas.height,
    antialias: false,
    background: 0x000000,
  });
  // Its housekeeping would otherwise run on every display frame, during other engines' turns.
  Ticker.system.stop();

  const source = new BufferImageSource({
    resource: image.data,
    width: image.width,
    height: image.height,
    format: 'rgba8unorm',
    alphaMode: 'premultiplied-alpha',
    scaleMode: 'linear',
  });
  return {
    renderer,
    texture: new Texture({ source }),
    drain: () => renderer.gpu.device.queue.onSubmittedWorkDone(),
  };
}
