import type { Shapes } from '../../interfaces/shapes.js';
import type { Rectangle, SpriteBatch } from '../../interfaces/sprite-batch.js';
import type { PendingText } from './pending-text.js';
import type { TextLayout } from './text-layout.js';

/** Draws a quad for each glyph. A loop for each kind leaves V8 room to inline the call in it. */
export class GlyphPainter {
  /** Where the top left of each glyph lands: x, y, x, y… */
  points = new Float64Array(128);
  /** From a glyph's own pixels to the batch's. */
  scaleX = 1;
  scaleY = 1;
  readonly #field = {
    source: undefined as Rectangle | undefined,
    ...{ x: 0, y: 0, width: 0, height: 0, rotation: 0, tint: 0, alpha: 0, depth: 0, range: 0 },
  };

  constructor(
    private readonly batch: SpriteBatch,
    private readonly shapes: Shapes,
  ) {}

  paintBitmaps({ glyphs, count }: TextLayout, text: PendingText): void {
    const { batch, points, scaleX, scaleY } = this;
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

  paintFields({ glyphs, count }: TextLayout, text: PendingText): void {
    const { shapes, points, scaleX, scaleY } = this;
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
