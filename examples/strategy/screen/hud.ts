import type { RenderPass, SpriteBatch, Surface } from 'mortise';
import type { Chart } from './chart.js';
import type { MinimapView } from './minimap-view.js';
import type { Scoreboard } from './scoreboard.js';

/** What lies over the world and does not scroll with it, in a batch of its own. */
export class Hud implements RenderPass {
  readonly order = 10;

  constructor(
    private readonly batch: SpriteBatch,
    private readonly surface: Surface,
    private readonly chart: Chart,
    private readonly minimap: MinimapView,
    private readonly scoreboard: Scoreboard,
  ) {}

  draw(): void {
    const { width, height, pixelRatio } = this.surface;
    const unit = Math.min(2 * pixelRatio, width / 260, height / 240);
    this.chart.paintOnce();
    this.batch.begin();
    this.minimap.draw(pixelRatio);
    this.scoreboard.draw(Math.max(Math.round(unit), 1));
    this.batch.end();
  }
}
