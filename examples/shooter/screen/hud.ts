import type { RenderPass } from 'mortise';
import type { Art } from '../art.js';
import { CENTRE, FIELD } from '../field.js';
import type { Scoreboard } from '../rules/scoreboard.js';
import { INK } from './ink.js';
import type { Overlay } from './overlay.js';

const MARGIN = 30;
const LINE = 52;

const SCORE = { x: MARGIN, y: LINE, size: 40, align: 'left', digits: 6 } as const;
const BEST = { ...SCORE, y: LINE + 50, size: 20, prefix: 'BEST ', color: INK.quiet };
const RECORD = { ...BEST, color: INK.gold };
const WAVE = { x: CENTRE, y: LINE, size: 26, prefix: 'WAVE ', color: INK.quiet };

/** The score, the best yet, the wave and a small ship for each life. */
export class Hud implements RenderPass {
  readonly order = 1;

  constructor(
    private readonly overlay: Overlay,
    private readonly art: Pick<Art, 'ship'>,
    private readonly scoreboard: Pick<Scoreboard, 'score' | 'best' | 'wave' | 'lives'>,
  ) {}

  draw(): void {
    const { overlay } = this;
    const { score, best, wave, lives } = this.scoreboard;
    overlay.layer(() => {
      overlay.write(score, SCORE);
      if (best > 0) overlay.write(best, score === best ? RECORD : BEST);
      if (wave > 0) overlay.write(wave, WAVE);
      for (let life = 0; life < lives; life++) {
        overlay.icon(this.art.ship, { x: FIELD.width - MARGIN - 26 - life * 58, y: LINE }, 0.46);
      }
    });
  }
}
