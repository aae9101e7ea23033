import type { Input, System, TouchPoint } from 'mortise';
import type { Screen } from '../screen/screen.js';

/** How far the stick travels, in the screen's units. */
export const STICK_REACH = 56;
/** The side of the top right corner that pauses. */
export const PAUSE_CORNER = 76;

/** A stick that goes to wherever a finger lands on the left half. The right half jumps. */
export class TouchPad implements System {
  /** Ahead of whatever reads it. */
  readonly order = -10;
  /** False until the first touch, so that other players never see it. */
  inUse = false;
  /** The stick's centre, and its lean, which is 1 at its rim. */
  readonly stick = { finger: undefined as number | undefined, x: 0, y: 0, east: 0, south: 0 };
  /** Each is true for one step. */
  jumped = false;
  paused = false;
  private readonly known: number[] = [];

  constructor(
    private readonly input: Input,
    private readonly screen: Screen,
  ) {}

  fixedUpdate(): void {
    const { stick, known, screen } = this;
    this.jumped = this.paused = false;
    let held = false;
    stick.east = stick.south = 0;
    for (const touch of this.input.touches) {
      if (!known.includes(touch.id)) this.land(touch);
      if (touch.id !== stick.finger) continue;
      held = true;
      stick.east = (touch.x / screen.scale - stick.x) / STICK_REACH;
      stick.south = (touch.y / screen.scale - stick.y) / STICK_REACH;
    }
    if (!held) stick.finger = undefined;
    this.remember();
  }

  /** The finger that ends a pause is no jump. */
  pausedUpdate(): void {
    this.stick.finger = undefined;
    this.remember();
  }

  private land(touch: TouchPoint): void {
    const { screen, stick } = this;
    const [x, y] = [touch.x / screen.scale, touch.y / screen.scale];
    this.inUse = true;
    if (x > screen.width - PAUSE_CORNER && y < PAUSE_CORNER) this.paused = true;
    else if (x > screen.width / 2) this.jumped = true;
    else if (stick.finger === undefined) Object.assign(stick, { finger: touch.id, x, y });
  }

  private remember(): void {
    this.known.length = 0;
    for (const { id } of this.input.touches) this.known.push(id);
  }
}
