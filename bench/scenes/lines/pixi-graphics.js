import { Graphics } from 'pixi.js';
import { createPixi } from '../sprites/pixi-renderer.js';
import { moveSprites } from '../sprites/scene.js';

/** One `Graphics`, cleared and drawn again by `draw` each frame. */
export async function startGraphics(canvas, state, draw) {
  const { renderer, drain } = await createPixi(canvas);
  const graphics = new Graphics();
  return {
    frame() {
      moveSprites(state);
      draw(graphics.clear(), state);
      renderer.render(graphics);
    },
    drain,
  };
}
