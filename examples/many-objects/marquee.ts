import type { RenderPass, Shapes, SpriteBatch } from 'mortise';
import { SELECTED_COLOR } from './looks.js';
import type { Selector } from './selector.js';

/** Draws the rectangle that is being dragged out. */
export class Marquee implements RenderPass {
  constructor(
    private readonly batch: SpriteBatch,
    private readonly shapes: Shapes,
    private readonly selector: Selector,
  ) {}

  draw(): void {
    const { rectangle } = this.selector;
    if (!rectangle) return;
    this.batch.begin();
    this.shapes.rectangle({ ...rectangle, color: SELECTED_COLOR, alpha: 0.15 });
    this.shapes.rectangle({ ...rectangle, color: SELECTED_COLOR, stroke: 1 });
    this.batch.end();
  }
}
