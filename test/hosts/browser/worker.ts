// Runs in a worker: plays three real frames on an OffscreenCanvas, and posts the picture back.
import {
  browserHost,
  Clock,
  createEngine,
  screenshots,
  Sprite,
  sprites,
  Surface,
  TextureCache,
  World,
} from 'mortise';

onmessage = async ({ data: canvas }) => {
  const engine = await createEngine({ host: browserHost(canvas), modules: [sprites, screenshots] });
  engine
    .get(World)
    .create()
    .add(
      new Sprite(await engine.get(TextureCache).load('art/ramp.png', { data: true }), {
        originX: 0,
        originY: 0,
      }),
    );
  engine.start();
  while (engine.get(Clock).frame < 3) await new Promise(requestAnimationFrame);
  const { width, height, data } = await engine.get(Surface).read();
  postMessage({ width, height, data: [...data] });
};
