import type { Pointer, TouchPoint } from '../../interfaces/input.js';

/** More changes than this, waiting for an update, are a key being mashed through a stall. */
const MOST_WAITING = 16;

/** A button as updates see it. It changes once an update at most, so none can miss a tap. */
class Button {
  down = false;
  changed = false;
  /** Presses and releases that no update has seen yet. They alternate, so a count says it all. */
  waiting = 0;
}

/**
 * The input that one series of updates has seen. `update` and `fixedUpdate` may run at different
 * rates, so each has its own, and each sees every tap once.
 */
export class InputSnapshot {
  readonly pointer = {
    x: 0,
    y: 0,
    pressX: 0,
    pressY: 0,
    deltaX: 0,
    deltaY: 0,
    wheelX: 0,
    wheelY: 0,
  } satisfies Pointer;
  touches: readonly TouchPoint[] = [];
  /** Where the pointer is now, and how far it has gone since the last `advance`. */
  readonly nextPointer = { ...this.pointer };
  readonly #byControl = new Map<string, Button>();
  readonly #buttons: Button[] = [];

  button(control: string): Button {
    let button = this.#byControl.get(control);
    if (!button) {
      button = new Button();
      this.#byControl.set(control, button);
      this.#buttons.push(button);
    }
    return button;
  }

  toggle(control: string, down: boolean): void {
    const { nextPointer } = this;
    if (down && /^(Mouse|Touch)/.test(control)) {
      nextPointer.pressX = nextPointer.x;
      nextPointer.pressY = nextPointer.y;
    }
    const button = this.button(control);
    button.waiting += button.waiting < MOST_WAITING ? 1 : -1;
  }

  advance(touches: readonly TouchPoint[]): void {
    for (let index = 0; index < this.#buttons.length; index++) {
      const button = this.#buttons[index];
      button.changed = button.waiting > 0;
      if (!button.changed) continue;
      button.down = !button.down;
      button.waiting--;
    }
    const { nextPointer } = this;
    Object.assign(this.pointer, nextPointer);
    nextPointer.deltaX = nextPointer.deltaY = nextPointer.wheelX = nextPointer.wheelY = 0;
    this.touches = touches;
  }
}
