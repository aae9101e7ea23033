import type { Clock, RenderPass } from 'mortise';
import type { Art } from '../art.js';
import { KINDS } from '../enemies/kinds.js';
import { CENTRE } from '../field.js';
import { INK } from './ink.js';
import type { MenuView } from './menu-view.js';
import type { Overlay } from './overlay.js';

const LINE_UP = [KINDS.drone, KINDS.diver, KINDS.weaver, KINDS.gunship];
const PICKUPS = ['power', 'shield', 'life'] as const;

export class TitleScreen implements RenderPass {
  constructor(
    private readonly overlay: Overlay,
    private readonly clock: Clock,
    private readonly art: Art,
    private readonly menu: MenuView,
  ) {}

  draw(): void {
    const { overlay, art } = this;
    const { time } = this.clock;
    overlay.layer(() => {
      overlay.icon(art.mothership, { x: CENTRE, y: 150 + 8 * Math.sin(time * 1.5) }, 1);
      overlay.write('NOVA RAID', { x: CENTRE, y: 340, size: 96, color: INK.cyan });
      LINE_UP.forEach((kind, index) => {
        const x = CENTRE + (index - 1.5) * 190;
        overlay.icon(art[kind.art], { x, y: 495 + 6 * Math.sin(time * 2.5 + index) }, 1);
        overlay.write(kind.points, { x, y: 580, size: 26, color: kind.color });
      });
      PICKUPS.forEach((kind, index) => {
        const x = CENTRE + (index - 1) * 190;
        overlay.icon(art[kind], { x, y: 685 }, 1);
        overlay.write(kind.toUpperCase(), { x, y: 752, size: 22, color: INK.quiet });
      });
      this.menu.draw();
    });
  }
}
