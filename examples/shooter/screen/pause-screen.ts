import type { Clock, RenderPass, Shapes } from 'mortise';
import { CENTRE, FIELD } from '../field.js';
import { INK } from './ink.js';
import type { MenuView } from './menu-view.js';
import type { Overlay } from './overlay.js';

export class PauseScreen implements RenderPass {
  /** Under the HUD, which stays bright. */
  readonly order = 0.5;

  constructor(
    private readonly overlay: Overlay,
    private readonly shapes: Shapes,
    private readonly clock: Clock,
    private readonly menu: MenuView,
  ) {}

  draw(): void {
    const { overlay } = this;
    if (!this.clock.paused) return;
    overlay.layer(() => {
      this.shapes.rectangle({ x: 0, y: 0, ...FIELD, color: INK.night, alpha: 0.7 });
      overlay.write('PAUSED', { x: CENTRE, y: 400, size: 76, color: INK.cyan });
      this.menu.draw();
    });
  }
}
