import type { Clock, RenderPass } from 'mortise';
import { CENTRE } from '../field.js';
import type { Scoreboard } from '../rules/scoreboard.js';
import type { Overlay } from './overlay.js';
import { INK, pulse } from './text.js';

export class GameOverScreen implements RenderPass {
  constructor(
    private readonly overlay: Overlay,
    private readonly clock: Clock,
    private readonly scoreboard: Scoreboard,
  ) {}

  draw(): void {
    const { overlay } = this;
    const { score, best, wave } = this.scoreboard;
    const record = score > 0 && score === best ? 'YOUR BEST YET!' : `BEST ${best}`;
    overlay.layer(() => {
      overlay.text('GAME OVER', { x: CENTRE, y: 330, size: 90, tint: INK.red });
      overlay.text(`WAVE ${wave}`, { x: CENTRE, y: 500, size: 30, tint: INK.quiet });
      overlay.text(String(score), { x: CENTRE, y: 600, size: 84 });
      overlay.text(record, { x: CENTRE, y: 705, size: 30, tint: INK.gold });
      overlay.text('FIRE TO PLAY AGAIN', {
        x: CENTRE,
        y: 930,
        size: 36,
        alpha: pulse(this.clock.time),
      });
    });
  }
}
