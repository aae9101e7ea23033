import type { Clock, RenderPass } from 'mortise';
import { CENTRE } from '../field.js';
import type { Referee } from '../rules/referee.js';
import type { Scoreboard } from '../rules/scoreboard.js';
import type { Overlay } from './overlay.js';
import { INK } from './text.js';

/** The large words in the middle of a game: the coming wave, or the pause. */
export class Banner implements RenderPass {
  readonly order = 2;

  constructor(
    private readonly overlay: Overlay,
    private readonly clock: Clock,
    private readonly referee: Referee,
    private readonly scoreboard: Scoreboard,
  ) {}

  draw(): void {
    const { overlay } = this;
    const headline = { x: CENTRE, y: 520, size: 76, tint: INK.cyan };
    if (this.clock.paused) {
      overlay.layer(() => {
        overlay.dim();
        overlay.text('PAUSED', headline);
        overlay.text('FIRE TO GO ON', { x: CENTRE, y: 630, size: 30, tint: INK.quiet });
      });
    } else if (this.referee.betweenWaves) {
      overlay.layer(() => overlay.text(`WAVE ${this.scoreboard.wave}`, headline));
    }
  }
}
