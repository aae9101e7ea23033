import type { RenderPass } from 'mortise';
import { CRYSTAL_COLOR } from '../effects/sparks.js';
import { CRYSTALS } from '../layout.js';
import { HURRY } from '../rules/round.js';
import type { Round } from '../rules/round.js';
import { INK } from './overlay.js';
import type { Overlay } from './overlay.js';

const LINE = 38;
const GEM = { y: LINE - 8, width: 16, height: 16, radius: 2, rotation: Math.PI / 4 };

/** The crystals so far, the clock, and what to do next. */
export class Hud implements RenderPass {
  constructor(
    private readonly overlay: Overlay,
    private readonly round: Round,
  ) {}

  draw(): void {
    const { overlay } = this;
    const { phase, gathered, hasAll, secondsLeft, secondsInPhase } = this.round;
    if (phase !== 'playing') return;
    const centre = overlay.screen.width / 2;
    overlay.begin();

    overlay.plate(97, LINE, 162, 44);
    for (let gem = 0; gem < CRYSTALS.length; gem++) {
      const look = gem < gathered ? { color: CRYSTAL_COLOR } : { stroke: 2, alpha: 0.5 };
      overlay.shapes.rectangle({ ...GEM, x: 33 + gem * 28, ...look });
    }

    overlay.plate(centre, LINE, 100, 44);
    const color = secondsLeft <= HURRY ? INK.alarm : INK.white;
    overlay.write(secondsLeft, centre, LINE, { size: 28, decimals: 1, color });

    if (hasAll) overlay.write('Now light the beacon!', centre, 88, { size: 24, color: INK.gold });
    else if (secondsInPhase < 4) overlay.write('Gather the crystals', centre, 88, { size: 24 });
    overlay.end();
  }
}
