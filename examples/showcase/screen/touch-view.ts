import type { RenderPass } from 'mortise';
import { PAUSE_CORNER, STICK_REACH } from '../controls/touch-pad.js';
import type { TouchPad } from '../controls/touch-pad.js';
import type { Round } from '../rules/round.js';
import { INK } from './overlay.js';
import type { Overlay } from './overlay.js';

const INSET = 100;

/** Shows the stick, the jump button and the pause button. */
export class TouchView implements RenderPass {
  constructor(
    private readonly overlay: Overlay,
    private readonly pad: TouchPad,
    private readonly round: Round,
  ) {}

  draw(): void {
    if (!this.pad.inUse || this.round.phase !== 'playing') return;
    const { overlay } = this;
    const { shapes, screen } = overlay;
    const { stick } = this.pad;
    overlay.begin();

    const { x, y } = stick.finger === undefined ? { x: INSET, y: screen.height - INSET } : stick;
    const reach = STICK_REACH / Math.max(Math.hypot(stick.east, stick.south), 1);
    this.well(x, y);
    shapes.circle({
      x: x + stick.east * reach,
      y: y + stick.south * reach,
      radius: 28,
      alpha: 0.7,
    });

    this.well(screen.width - INSET, screen.height - INSET);
    overlay.write('Jump', screen.width - INSET, screen.height - INSET, { size: 24 });

    const middle = PAUSE_CORNER / 2;
    overlay.plate(screen.width - middle, middle, 44, 44);
    overlay.write('II', screen.width - middle, middle, { size: 24 });
    overlay.end();
  }

  private well(x: number, y: number): void {
    const { shapes } = this.overlay;
    shapes.circle({ x, y, radius: STICK_REACH, color: INK.shade, alpha: 0.35 });
    shapes.circle({ x, y, radius: STICK_REACH, stroke: 2, alpha: 0.6 });
  }
}
