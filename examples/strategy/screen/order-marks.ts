import type { Camera2D, Drawer, Shapes } from 'mortise';
import type { Orders } from '../command/orders.js';
import type { Selection } from '../command/selection.js';
import { FEET } from '../island.js';
import { CHOSEN, ON_THE_GROUND, OVERHEAD } from './palette.js';

/** More would hide the ground. */
const MOST_PATHS = 14;
const PULSE_SECONDS = 0.7;

/** A ring under each selected soldier, a spot where it is going, and the paths of a few. */
export class OrderMarks implements Drawer {
  private readonly ring = {
    x: 0,
    y: 0,
    radius: 10,
    stroke: 2,
    color: CHOSEN,
    depth: ON_THE_GROUND,
  };
  private readonly spot = { x: 0, y: 0, radius: 3.5, color: CHOSEN, depth: ON_THE_GROUND };
  private readonly path = {
    x1: 0,
    y1: 0,
    x2: 0,
    y2: 0,
    width: 1,
    dash: [10, 8],
    snap: false,
    color: CHOSEN,
    depth: ON_THE_GROUND,
  };
  private readonly pulse = {
    x: 0,
    y: 0,
    radius: 0,
    stroke: 0,
    alpha: 1,
    color: CHOSEN,
    depth: OVERHEAD,
  };

  constructor(
    private readonly shapes: Shapes,
    private readonly camera: Camera2D,
    private readonly selection: Selection,
    private readonly orders: Orders,
  ) {}

  draw(): void {
    const { shapes, ring, spot, path } = this;
    const { soldiers } = this.selection;
    const pathEvery = Math.ceil(soldiers.length / MOST_PATHS);
    path.width = Math.max(2, 1.5 / this.camera.zoom);

    for (let at = 0; at < soldiers.length; at++) {
      const { position, goal, detached, moving } = soldiers[at];
      ring.x = path.x2 = position.x;
      ring.y = path.y2 = position.y + FEET;
      shapes.circle(ring);
      if (!detached || !moving) continue;
      // Dashes start at the goal, so they lie still while the soldier walks along them.
      spot.x = path.x1 = goal.x;
      spot.y = path.y1 = goal.y + FEET;
      shapes.circle(spot);
      if (at % pathEvery === 0) shapes.line(path);
    }
    this.drawPulse();
  }

  private drawPulse(): void {
    const { pulse, orders, camera } = this;
    const spread = orders.age / PULSE_SECONDS;
    if (spread >= 1) return;
    pulse.x = orders.target.x;
    pulse.y = orders.target.y;
    pulse.radius = (60 * Math.sqrt(spread)) / camera.zoom;
    pulse.stroke = 4 / camera.zoom;
    pulse.alpha = 1 - spread;
    this.shapes.circle(pulse);
  }
}
