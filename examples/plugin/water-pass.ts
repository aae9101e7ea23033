import type { Frame, RenderPass, SpriteBatch } from 'mortise';
import type { Art } from './art.js';

/** The still water, below the plugin's pass. */
export class WaterPass implements RenderPass {
  readonly order = -2;

  constructor(
    private readonly batch: SpriteBatch,
    private readonly art: Art,
  ) {}

  draw({ target: { width, height } }: Frame): void {
    this.batch.begin({ blend: 'opaque' });
    this.batch.draw(this.art.water, { width, height });
    this.batch.end();
  }
}
