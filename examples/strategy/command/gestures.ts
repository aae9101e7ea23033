import type { Input, InputMap, Surface, System } from 'mortise';
import type { Minimap } from '../screen/minimap.js';

/** A press that moves fewer CSS pixels than this is a click. */
const DRAG_PIXELS = 6;

export const controls: InputMap = {
  actions: {
    press: ['MouseLeft', 'MouseRight', 'MouseMiddle', 'Touch'],
  },
  axes: {
    panX: { negative: ['KeyA', 'ArrowLeft'], positive: ['KeyD', 'ArrowRight'] },
    panY: { negative: ['KeyW', 'ArrowUp'], positive: ['KeyS', 'ArrowDown'] },
    zoom: { negative: ['KeyQ', 'Minus'], positive: ['KeyE', 'Equal'] },
  },
};

type Held = 'click' | 'tap' | 'rightClick' | 'box' | 'pan' | 'pinch' | 'minimap';

/** Works out what a press of the mouse or of fingers means, so that it means only one thing. */
export class Gestures implements System {
  /** What the press is so far. */
  held: Held | undefined;
  /** What it turned out to be, for the one update in which it ends. */
  ended: Held | undefined;
  /** Where it began and where it is now, on the screen. */
  readonly from = { x: 0, y: 0 };
  readonly to = { x: 0, y: 0 };

  constructor(
    private readonly input: Input,
    private readonly surface: Surface,
    private readonly minimap: Minimap,
  ) {}

  update(): void {
    const { input, from, to } = this;
    this.ended = undefined;
    to.x = input.pointer.x;
    to.y = input.pointer.y;
    if (input.pressed('press')) {
      from.x = input.pointer.pressX;
      from.y = input.pointer.pressY;
      this.held = this.begun();
    }
    if (!this.held) return;

    const dragged =
      Math.hypot(to.x - from.x, to.y - from.y) > DRAG_PIXELS * this.surface.pixelRatio;
    if (input.touches.length > 1) this.held = 'pinch';
    else if (dragged && this.held === 'rightClick') this.held = 'pan';
    else if (dragged && (this.held === 'click' || this.held === 'tap')) this.held = 'box';

    if (input.down('press')) return;
    this.ended = this.held;
    this.held = undefined;
  }

  private begun(): Held {
    const { input } = this;
    if (this.minimap.camera.covers(this.from)) return 'minimap';
    if (input.down('Touch')) return 'tap';
    if (input.down('MouseRight')) return 'rightClick';
    return input.down('MouseMiddle') ? 'pan' : 'click';
  }
}
