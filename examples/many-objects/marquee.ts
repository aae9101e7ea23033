import type { RenderPass, SpriteBatch, Texture, TextureLoader } from 'mortise';
import { SELECTED_COLOR } from './looks.js';
import type { Selector } from './selector.js';

const WHITE_PIXEL = { width: 1, height: 1, data: Uint8Array.of(255, 255, 255, 255) };

/** Draws the rectangle that is being dragged out. */
export class Marquee implements RenderPass {
  private readonly white: Texture;

  constructor(
    private readonly batch: SpriteBatch,
    textures: TextureLoader,
    private readonly selector: Selector,
  ) {
    this.white = textures.create(WHITE_PIXEL);
  }

  draw(): void {
    const { batch, white } = this;
    const { rectangle } = this.selector;
    if (!rectangle) return;
    const { x, y, width, height } = rectangle;
    const area = { ...rectangle, tint: SELECTED_COLOR };
    batch.begin();
    batch.draw(white, { ...area, alpha: 0.15 });
    for (const edge of [x, x + width]) batch.draw(white, { ...area, x: edge, width: 1 });
    for (const edge of [y, y + height]) batch.draw(white, { ...area, y: edge, height: 1 });
    batch.end();
  }
}
