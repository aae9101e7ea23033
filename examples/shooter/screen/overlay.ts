import type { SpriteBatch, SpriteView, Texture } from 'mortise';
import type { Art } from '../art.js';
import { FIELD, type Point } from '../field.js';
import { drawText, type TextStyle } from './text.js';

/** Draws words and icons over the field, in its units. */
export class Overlay {
  constructor(
    private readonly batch: SpriteBatch,
    private readonly view: SpriteView,
    private readonly art: Pick<Art, 'font' | 'nebula'>,
  ) {}

  /** The other methods work only inside `paint`, and all it draws is one batch. */
  layer(paint: () => void): void {
    this.batch.begin(this.view);
    paint();
    this.batch.end();
  }

  text(text: string, style: TextStyle): void {
    drawText(this.batch, this.art.font, text, style);
  }

  icon(texture: Texture, { x, y }: Point, scale: number): void {
    const [originX, originY] = [texture.width / 2, texture.height / 2];
    this.batch.draw(texture, { x, y, scale, originX, originY });
  }

  /** Fades the game into the sky. */
  dim(): void {
    this.batch.draw(this.art.nebula, { ...FIELD, tint: 0x808080, alpha: 0.7 });
  }
}
