import type { Clock, RenderPass } from 'mortise';
import { CENTRE } from '../field.js';
import type { Referee } from '../rules/referee.js';
import type { Scoreboard } from '../rules/scoreboard.js';
import { INK } from './ink.js';
import type { Overlay } from './overlay.js';

const HEADLINE = { x: CENTRE, y: 520, size: 76, color: INK.cyan, prefix: 'WAVE ' };

/** Announces the coming wave. */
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
    if (this.clock.paused || !this.referee.betweenWaves) return;
    overlay.layer(() => overlay.write(this.scoreboard.wave, HEADLINE));
  }
}
