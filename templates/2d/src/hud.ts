import type { Frame, RenderPass, SpriteBatch, Text } from 'mortise';
import type { Score } from './score.js';

export class Hud implements RenderPass {
  readonly order = 10;

  constructor(
    private readonly batch: SpriteBatch,
    private readonly text: Text,
    private readonly score: Score,
  ) {}

  draw({ target: { width, height } }: Frame): void {
    // The built-in font is crisp at multiples of 10.
    const size = 10 * Math.max(1, Math.round(Math.min(width, height) / 300));
    this.batch.begin();
    this.text.draw(this.score.points, { x: size, y: size, size: 2 * size, prefix: 'Stars ' });
    this.text.draw('← → or drag to catch the stars', {
      x: width / 2,
      y: height - 1.5 * size,
      size,
      align: 'center',
      alpha: 0.6,
    });
    this.batch.end();
  }
}
