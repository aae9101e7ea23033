import type { Rectangle, SpriteBatch, Texture, TextureLoader } from 'mortise';

export const PANEL_COLOR = 0x131832;

/** Fills a panel with a plain colour, for a picture to lie on. */
export class Backdrop {
  private readonly white: Texture;

  constructor(private readonly textures: TextureLoader) {
    this.white = textures.create({ width: 1, height: 1, data: Uint8Array.of(255, 255, 255, 255) });
  }

  draw(batch: SpriteBatch, area: Rectangle, tint = PANEL_COLOR): void {
    batch.begin();
    batch.draw(this.white, { ...area, tint });
    batch.end();
  }

  dispose(): void {
    this.textures.release(this.white);
  }
}
