import type { Shapes } from '../../interfaces/shapes.js';
import type { Rectangle, SpriteBatch } from '../../interfaces/sprite-batch.js';
import { GlyphPlaces } from './glyph-places.js';
import type { PendingText } from './pending-text.js';
import type { TextLayout } from './text-layout.js';

/** Draws the pending text, a quad for each glyph. */
export class GlyphPainter {
  readonly #places = new GlyphPlaces();
  readonly #field = {
    source: undefined as Rectangle | undefined,
    ...{ x: 0, y: 0, width: 0, height: 0, rotation: 0, tint: 0, alpha: 0, depth: 0, range: 0 },
  };

  constructor(
    private readonly batch: SpriteBatch,
    private readonly shapes: Shapes,
    private readonly layout: TextLayout,
    private readonly text: PendingText,
  ) {}

  paint(): void {
    this.layout.set(this.text);
    this.#places.set(this.layout, this.text);
    // A loop for each kind leaves V8 room to inline the one call in it.
    if (this.#places.bitmaps) this.#paintBitmaps();
    if (this.#places.fields) this.#paintFields();
  }

  #paintBitmaps(): void {
    const { batch, text } = this;
    const { glyphs, count } = this.layout;
    const { points, scaleX, scaleY } = this.#places;
    for (let index = 0; index < count; index++) {
      const glyph = glyphs[index];
      if (!glyph.texture || glyph.range > 0) continue;
      const tint = glyph.tinted ? text.color : 0xffffff;
      batch.draw(glyph.texture, {
        source: glyph.source,
        x: points[index * 2],
        y: points[index * 2 + 1],
        width: glyph.width * scaleX,
        height: glyph.height * scaleY,
        rotation: text.rotation,
        tint,
        alpha: text.alpha,
        depth: text.depth,
      });
    }
  }

  #paintFields(): void {
    const { shapes, text } = this;
    const { glyphs, count } = this.layout;
    const { points, scaleX, scaleY } = this.#places;
    const field = this.#field;
    field.rotation = text.rotation;
    field.tint = text.color;
    field.alpha = text.alpha;
    field.depth = text.depth;
    for (let index = 0; index < count; index++) {
      const glyph = glyphs[index];
      if (!glyph.texture || glyph.range === 0) continue;
      field.source = glyph.source;
      field.x = points[index * 2];
      field.y = points[index * 2 + 1];
      field.width = glyph.width * scaleX;
      field.height = glyph.height * scaleY;
      field.range = glyph.range;
      shapes.distanceField(glyph.texture, field);
    }
  }
}
