import type { Shapes } from 'mortise';
import { CENTRE } from '../field.js';
import type { Menu } from '../menus/menu.js';
import { INK } from './ink.js';
import type { Overlay } from './overlay.js';

const RADIUS = 18;

/** Draws the scene's menu as buttons, into an open layer. */
export class MenuView {
  constructor(
    private readonly overlay: Overlay,
    private readonly shapes: Shapes,
    private readonly menu: Menu,
  ) {}

  draw(): void {
    const { overlay, shapes, menu } = this;
    menu.items.forEach(({ label }, index) => {
      const selected = index === menu.selected;
      const button = { ...menu.boxOf(index), radius: RADIUS };
      const color = selected ? INK.cyan : INK.quiet;
      shapes.rectangle({
        ...button,
        color: selected ? color : INK.night,
        alpha: selected ? 0.2 : 0.55,
      });
      shapes.rectangle({ ...button, color, stroke: selected ? 4 : 2, alpha: selected ? 1 : 0.4 });
      const y = button.y + button.height / 2;
      overlay.write(label, { x: CENTRE, y, size: 32, color: selected ? INK.white : color });
    });
  }
}
