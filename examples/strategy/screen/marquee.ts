import type { Camera2D, Drawer, Shapes } from 'mortise';
import type { Gestures } from '../command/gestures.js';
import { Box } from './box.js';
import { CHOSEN, FOREMOST } from './palette.js';

/** The rectangle that is being dragged out. */
export class Marquee implements Drawer {
  private readonly fill = new Box(CHOSEN, FOREMOST, 0.2);
  private readonly border = new Box(CHOSEN, FOREMOST);

  constructor(
    private readonly shapes: Shapes,
    private readonly camera: Camera2D,
    private readonly gestures: Gestures,
  ) {}

  draw(): void {
    const { shapes, camera, gestures } = this;
    if (gestures.held !== 'box') return;
    const { x, y } = camera.screenToWorld(gestures.from);
    const to = camera.screenToWorld(gestures.to);
    this.border.stroke = 2 / camera.zoom;
    for (const box of [this.fill, this.border]) {
      shapes.rectangle(Object.assign(box, { x, y, width: to.x - x, height: to.y - y }));
    }
  }
}
