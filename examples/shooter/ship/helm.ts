import type { Input } from 'mortise';
import type { Point } from '../field.js';
import type { Viewport } from '../screen/viewport.js';

/** The ship flies this far above a finger, which would otherwise hide it. */
const FINGER_CLEARANCE = 130;
/** Within this distance of the pointer it slows down, so that it settles and does not shake. */
const BRAKING_DISTANCE = 40;

/** What the player wants of the ship, whichever device they use. */
export class Helm {
  private readonly wish = { x: 0, y: 0 };

  constructor(
    private readonly input: Input,
    private readonly viewport: Viewport,
  ) {}

  get firing(): boolean {
    return this.input.down('fire');
  }

  /** The way to fly from `place`, at most 1 long. The next call overwrites it. */
  direction(place: Point): Point {
    const { input, wish } = this;
    if (input.down('follow')) {
      const goal = this.viewport.toField(input.pointer);
      const clearance = input.touches.length > 0 ? FINGER_CLEARANCE : 0;
      wish.x = (goal.x - place.x) / BRAKING_DISTANCE;
      wish.y = (goal.y - clearance - place.y) / BRAKING_DISTANCE;
    } else {
      wish.x = input.axis('across');
      wish.y = input.axis('along');
    }
    const excess = Math.max(Math.hypot(wish.x, wish.y), 1);
    wish.x /= excess;
    wish.y /= excess;
    return wish;
  }
}
