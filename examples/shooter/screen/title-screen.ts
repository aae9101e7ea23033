import type { Clock, RenderPass } from 'mortise';
import type { Art } from '../art.js';
import { KINDS } from '../enemies/kinds.js';
import { CENTRE } from '../field.js';
import type { Overlay } from './overlay.js';
import { INK, pulse } from './text.js';

const LINE_UP = [KINDS.drone, KINDS.diver, KINDS.weaver, KINDS.gunship];
const PICKUPS = ['power', 'shield', 'life'] as const;

export class TitleScreen implements RenderPass {
  constructor(
    private readonly overlay: Overlay,
    private readonly clock: Clock,
    private readonly art: Art,
  ) {}

  draw(): void {
    const { overlay, art } = this;
    const { time } = this.clock;
    overlay.layer(() => {
      overlay.icon(art.mothership, { x: CENTRE, y: 180 + 8 * Math.sin(time * 1.5) }, 1);
      overlay.text('NOVA RAID', { x: CENTRE, y: 390, size: 96, tint: INK.cyan });
      LINE_UP.forEach((kind, index) => {
        const x = CENTRE + (index - 1.5) * 190;
        overlay.icon(art[kind.art], { x, y: 580 + 6 * Math.sin(time * 2.5 + index) }, 1);
        overlay.text(String(kind.points), { x, y: 672, size: 26, tint: kind.color });
      });
      PICKUPS.forEach((kind, index) => {
        const x = CENTRE + (index - 1) * 190;
        overlay.icon(art[kind], { x, y: 800 }, 1);
        overlay.text(kind.toUpperCase(), { x, y: 872, size: 22, tint: INK.quiet });
      });
      overlay.text('FIRE TO START', { x: CENTRE, y: 1040, size: 40, alpha: pulse(time) });
    });
  }
}
