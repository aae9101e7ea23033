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
import { image, moveSprites } from './scene.js';

/**
 * A game of one system that moves `state`, and one render pass that calls `drawAll` in a batch.
 * `drawAll` is also given the service `extra.token`, from the module `extra.module`.
 */
export async function startMortise(canvas, state, drawAll, extra) {
  function createPass(batch, textures, service) {
    // The scene's picture is premultiplied already, so it is loaded byte for byte.
    const texture = textures.create(image, { data: true });
    return {
      draw() {
        batch.begin();
        drawAll(batch, texture, state, service);
        batch.end();
      },
    };
  }
  const game = defineModule({
    name: 'swarm',
    needs: [extra?.module ?? sprites],
    bindings: [
      contribute(Systems).toValue({ update: () => moveSprites(state) }),
      contribute(RenderPasses).toResult(createPass, [
        SpriteBatch,
        TextureCache,
        ...(extra ? [extra.token] : []),
      ]),
    ],
  });
  const engine = await createEngine({
    host: browserHost(canvas, { autoSize: false }),
    modules: [game],
  });
  const { queue } = engine.get(Device).gpu;
  return { frame: () => engine.step(), drain: () => queue.onSubmittedWorkDone() };
}
