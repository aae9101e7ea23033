// The plain way: one `draw` call with an options literal for each sprite, every frame.
import {
  browserHost,
  contribute,
  createEngine,
  defineModule,
  Device,
  RenderPasses,
  SpriteBatch,
  sprites,
  Systems,
  TextureCache,
} from 'mortise';
import { createSprites, image, moveSprites } from './scene.js';

class Swarm {
  constructor(batch, textures, state) {
    this.batch = batch;
    // The scene's picture is premultiplied already, so it is loaded byte for byte.
    this.texture = textures.create(image, { data: true });
    this.state = state;
  }

  draw() {
    const { batch, texture } = this;
    const { x, y, rotation } = this.state;
    const originX = texture.width / 2;
    const originY = texture.height / 2;
    batch.begin();
    for (let i = 0; i < x.length; i++) {
      batch.draw(texture, { x: x[i], y: y[i], rotation: rotation[i], originX, originY });
    }
    batch.end();
  }
}

export async function setUp(canvas) {
  const state = createSprites();
  const game = defineModule({
    name: 'swarm',
    needs: [sprites],
    bindings: [
      contribute(Systems).toValue({ update: () => moveSprites(state) }),
      contribute(RenderPasses).toResult(
        (batch, textures) => new Swarm(batch, textures, state),
        [SpriteBatch, TextureCache],
      ),
    ],
  });
  const engine = await createEngine({
    host: browserHost(canvas, { autoSize: false }),
    modules: [game],
  });
  const { queue } = engine.get(Device).gpu;
  return { frame: () => engine.step(), drain: () => queue.onSubmittedWorkDone() };
}
