import type { Camera2D, Drawer, Shapes } from 'mortise';
import type { Gestures } from '../command/gestures.js';
import { CHOSEN, FOREMOST } from './palette.js';

/** The rectangle that is being dragged out. */
export class Marquee implements Drawer {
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
    const box = { x, y, width: to.x - x, height: to.y - y, color: CHOSEN, depth: FOREMOST };
    shapes.rectangle({ ...box, alpha: 0.2 });
    shapes.rectangle({ ...box, stroke: 2 / camera.zoom });
  }
}
