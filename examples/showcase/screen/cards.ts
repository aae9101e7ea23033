import type { Clock, RenderPass } from 'mortise';
import { RESULT_SECONDS } from '../rules/director.js';
import type { Round } from '../rules/round.js';
import { INK } from './overlay.js';
import type { Overlay } from './overlay.js';

/** The title, the pause and the result. */
export class Cards implements RenderPass {
  readonly order = 1;

  constructor(
    private readonly overlay: Overlay,
    private readonly round: Round,
    private readonly clock: Clock,
  ) {}

  draw(): void {
    const { overlay } = this;
    const { width, height } = overlay.screen;
    overlay.begin();
    if (this.round.phase === 'title') this.title(width / 2, height);
    else if (this.round.phase !== 'playing') this.result(width / 2, 84);
    else if (this.clock.paused) this.pause(width, height);
    overlay.end();
  }

  private title(x: number, bottom: number): void {
    const { overlay } = this;
    const { points } = this.round.best;
    overlay.write('Last Light', x, 64, { size: 84 });
    overlay.write('Five crystals, one minute, and a beacon to light', x, 126, { size: 20 });
    if (points > 0) overlay.write(points, x, 156, { size: 20, prefix: 'Best ', color: INK.gold });
    overlay.plate(x, bottom - 36, 330, 44);
    overlay.write('Press Enter or A, or tap, to play', x, bottom - 36, { size: 19 });
  }

  private pause(width: number, height: number): void {
    const { overlay } = this;
    overlay.shapes.rectangle({ x: 0, y: 0, width, height, color: INK.shade, alpha: 0.6 });
    overlay.write('Paused', width / 2, height / 2 - 24, { size: 64 });
    overlay.write('Press P or Start, or tap, to go on', width / 2, height / 2 + 36, { size: 20 });
  }

  private result(x: number, y: number): void {
    const { overlay } = this;
    const { phase, score, best, isRecord, gathered, secondsInPhase } = this.round;
    overlay.write(phase === 'won' ? 'The beacon is lit!' : 'Out of time', x, y - 36, { size: 48 });
    const record = isRecord ? 'a new best!' : `best ${best.points}`;
    const summary =
      phase === 'won' ? `${score} points, ${record}` : `Crystals gathered: ${gathered}`;
    overlay.write(summary, x, y + 12, { size: 24, color: INK.gold });
    if (secondsInPhase < RESULT_SECONDS) return;
    overlay.write('Press Enter or A, or tap, to play again', x, y + 44, { size: 17 });
  }
}
