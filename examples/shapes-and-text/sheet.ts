import { transformation2D } from 'mortise';
import type { Clock, RenderPass, SpriteBatch } from 'mortise';
import { COLORS } from './art.js';
import { CARD, type Card, type Pen } from './card.js';
import type { Layout } from './layout.js';

/** Draws each card in a batch of its own, whose transform puts it in its place. */
export class Sheet implements RenderPass {
  constructor(
    private readonly batch: SpriteBatch,
    private readonly clock: Clock,
    private readonly layout: Layout,
    private readonly pen: Pen,
    private readonly cards: readonly Card[],
  ) {}

  draw(): void {
    const { batch, layout, pen } = this;
    const { shapes, text, font } = pen;
    pen.time = this.clock.time;
    pen.scale = layout.scale;

    this.cards.forEach((card, index) => {
      const translation = layout.corner(index);
      if (!layout.shows(translation)) return;
      batch.begin({ transform: transformation2D({ scale: layout.scale, translation }) });
      shapes.rectangle({ x: 0, y: 0, ...CARD, radius: 12, color: COLORS.card });
      shapes.rectangle({ x: 0, y: 0, ...CARD, radius: 12, color: COLORS.edge, stroke: 1 });
      text.draw(card.title, { font, size: 14, x: 14, y: 11, color: COLORS.white });
      card.draw(pen);
      batch.end();
    });
  }
}
