import type { RenderPass } from 'mortise';
import type { Art } from '../art.js';
import { CENTRE, FIELD } from '../field.js';
import type { Scoreboard } from '../rules/scoreboard.js';
import type { Overlay } from './overlay.js';
import { INK } from './text.js';

const MARGIN = 30;
const LINE = 52;

/** The score, the wave and a small ship for each life. */
export class Hud implements RenderPass {
  readonly order = 1;

  constructor(
    private readonly overlay: Overlay,
    private readonly art: Pick<Art, 'ship'>,
    private readonly scoreboard: Pick<Scoreboard, 'score' | 'wave' | 'lives'>,
  ) {}

  draw(): void {
    const { overlay } = this;
    const { score, wave, lives } = this.scoreboard;
    overlay.layer(() => {
      overlay.text(String(score).padStart(6, '0'), { x: MARGIN, y: LINE, size: 40, align: 'left' });
      if (wave > 0) overlay.text(`WAVE ${wave}`, { x: CENTRE, y: LINE, size: 26, tint: INK.quiet });
      for (let life = 0; life < lives; life++) {
        overlay.icon(this.art.ship, { x: FIELD.width - MARGIN - 26 - life * 58, y: LINE }, 0.46);
      }
    });
  }
}
