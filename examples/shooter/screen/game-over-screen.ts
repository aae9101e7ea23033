import type { RenderPass } from 'mortise';
import { CENTRE } from '../field.js';
import type { Scoreboard } from '../rules/scoreboard.js';
import { INK } from './ink.js';
import type { MenuView } from './menu-view.js';
import type { Overlay } from './overlay.js';

const RECORD = { x: CENTRE, y: 665, size: 30, color: INK.gold };

export class GameOverScreen implements RenderPass {
  constructor(
    private readonly overlay: Overlay,
    private readonly scoreboard: Scoreboard,
    private readonly menu: MenuView,
  ) {}

  draw(): void {
    const { overlay } = this;
    const { score, best, wave } = this.scoreboard;
    overlay.layer(() => {
      overlay.write('GAME OVER', { x: CENTRE, y: 290, size: 90, color: INK.red });
      overlay.write(wave, { x: CENTRE, y: 460, size: 30, color: INK.quiet, prefix: 'WAVE ' });
      overlay.write(score, { x: CENTRE, y: 560, size: 84 });
      if (score > 0 && score === best) overlay.write('YOUR BEST YET!', RECORD);
      else overlay.write(best, { ...RECORD, prefix: 'BEST ' });
      this.menu.draw();
    });
  }
}
