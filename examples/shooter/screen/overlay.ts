import type { Font, SpriteBatch, SpriteView, Text, TextOptions, Texture } from 'mortise';
import type { Point } from '../field.js';

/** Draws words and icons over the field, in its units. */
export class Overlay {
  constructor(
    private readonly batch: SpriteBatch,
    private readonly view: SpriteView,
    private readonly text: Text,
    private readonly font: Font,
  ) {}

  /** The other methods work only inside `paint`, and all it draws is one batch. */
  layer(paint: () => void): void {
    this.batch.begin(this.view);
    paint();
    this.batch.end();
  }

  /** Centred, unless it is aligned otherwise. The size is the height of a capital. */
  write(content: string | number, options: TextOptions): void {
    const { font } = this;
    this.text.draw(content, { font, align: 'center', verticalAlign: 'middle', ...options });
  }

  icon(texture: Texture, { x, y }: Point, scale: number): void {
    const [originX, originY] = [texture.width / 2, texture.height / 2];
    this.batch.draw(texture, { x, y, scale, originX, originY });
  }
}
