import type { Input, Picker, Rectangle, Xy, System } from 'mortise';
import type { Selection } from './selection.js';

/** A press that moves fewer pixels than this is a click. */
const DRAG_PIXELS = 5;

/** Turns hovers, clicks, taps and drags into a selection. */
export class Selector implements System {
  /** The rectangle being dragged out. Its size may be negative. */
  rectangle: Rectangle | undefined;
  private pressedAt: Xy | undefined;

  constructor(
    private readonly input: Input,
    private readonly picker: Picker,
    private readonly selection: Selection,
  ) {}

  update(): void {
    const { input, picker, selection } = this;
    const { x, y, pressX, pressY } = input.pointer;
    if (input.pressed('MouseLeft') || input.pressed('Touch')) {
      this.pressedAt = { x: pressX, y: pressY };
    }
    const dragged = this.draggedTo(x, y);
    const under = dragged ? undefined : picker.pick(input.pointer)?.entity;
    selection.hover(under);
    // A finger that drags turns the camera instead.
    this.rectangle = input.down('MouseLeft') ? dragged : undefined;

    if (!input.released('MouseLeft') && !input.released('Touch')) return;
    if (!dragged) selection.select(under ? [under] : []);
    else if (input.released('MouseLeft')) selection.select(picker.select(dragged));
    this.pressedAt = undefined;
  }

  pausedUpdate(): void {
    this.update();
  }

  private draggedTo(x: number, y: number): Rectangle | undefined {
    const from = this.pressedAt;
    if (!from || Math.hypot(x - from.x, y - from.y) < DRAG_PIXELS) return undefined;
    return { ...from, width: x - from.x, height: y - from.y };
  }
}
