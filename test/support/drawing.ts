import {
  contribute,
  RenderPasses,
  RenderTargets,
  renderTargets,
  SpriteBatch,
  sprites,
  Surface,
  TextureCache,
  type Engine,
} from 'mortise';
import { onDawn, onMock } from './engines.js';

async function withSprites<Started extends { engine: Engine }>(
  start: (game) => Promise<Started>,
  game,
) {
  let drawScene = () => undefined;
  const pass = contribute(RenderPasses).toValue({ draw: () => drawScene() });
  const started = await start({
    ...game,
    modules: [sprites, renderTargets, ...(game.modules ?? [])],
    bindings: [pass],
  });
  const { engine } = started;
  const batch = engine.get(SpriteBatch);
  /** Runs a frame that draws this, as will every later frame. */
  const frame = (draw) => {
    drawScene = draw;
    engine.step();
  };
  /** The same for one batch of `[texture, options]` pairs. */
  const batchOf = (draws, options = {}) =>
    frame(() => {
      batch.begin(options);
      for (const [texture, sprite] of draws) batch.draw(texture, sprite);
      batch.end();
    });
  return {
    ...started,
    batch,
    frame,
    batchOf,
    surface: engine.get(Surface),
    textures: engine.get(TextureCache),
    targets: engine.get(RenderTargets),
  };
}

/** Engines with sprites, and the means to draw some. */
export const spritesOnMock = (options = {}, game = {}) =>
  withSprites((all) => onMock(all, options), game);
export const spritesOnDawn = (options = {}, game = {}) =>
  withSprites((all) => onDawn(all, options), game);
