import type { Camera2D, System } from 'mortise';
import type { Gestures } from './gestures.js';
import type { Orders } from './orders.js';
import type { Selection } from './selection.js';

/** Turns finished gestures into selections and orders. */
export class Commander implements System {
  constructor(
    private readonly gestures: Gestures,
    private readonly camera: Camera2D,
    private readonly selection: Selection,
    private readonly orders: Orders,
  ) {}

  update(): void {
    const { camera, selection, orders } = this;
    const { ended, from, to } = this.gestures;
    if (!ended) return;
    const place = camera.screenToWorld(to);

    if (ended === 'box') selection.select(selection.between(camera.screenToWorld(from), place));
    if (ended === 'click') selection.select(selection.at(place));
    if (ended === 'rightClick') orders.march(selection.soldiers, place);
    if (ended === 'tap') {
      // A finger has no second button, so a tap on open ground is the order.
      const touched = selection.at(place);
      if (touched.length > 0) selection.select(touched);
      else orders.march(selection.soldiers, place);
    }
  }
}
