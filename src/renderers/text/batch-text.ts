import type { Fonts } from '../../interfaces/font.js';
import type { Shapes } from '../../interfaces/shapes.js';
import type { SpriteBatch } from '../../interfaces/sprite-batch.js';
import type { Text, TextOptions, TextSize } from '../../interfaces/text.js';
import { GlyphPainter } from './glyph-painter.js';
import { NO_OPTIONS, PendingText } from './pending-text.js';
import { TextLayout } from './text-layout.js';
import { Typesetter } from './typesetter.js';

export class BatchText implements Text {
  private readonly pending = new PendingText();
  private readonly layout: TextLayout;
  private readonly typesetter: Typesetter;

  constructor(batch: SpriteBatch, shapes: Shapes, fonts: Fonts) {
    this.layout = new TextLayout(fonts);
    this.typesetter = new Typesetter(this.layout, new GlyphPainter(batch, shapes));
  }

  /** It stays short so that V8 inlines it, and an options literal is then never allocated. */
  draw(content: string | number, options?: TextOptions): void {
    if (options === undefined) return this.draw(content, NO_OPTIONS);
    this.pending.read(content, options);
    this.typesetter.draw(this.pending);
  }

  measure(content: string | number, options?: TextOptions, into?: TextSize): TextSize {
    if (options === undefined) return this.measure(content, NO_OPTIONS, into);
    this.pending.read(content, options);
    return this.layout.measure(this.pending, into);
  }
}
