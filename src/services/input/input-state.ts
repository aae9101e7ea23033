import type { InputChange, InputSource } from '../../interfaces/input-source.js';
import type { TouchPoint } from '../../interfaces/input.js';
import type { System } from '../../interfaces/system.js';
import { isSwallowedByMeta } from './controls.js';
import { InputSnapshot } from './input-snapshot.js';

/** Turns the host's changes into a snapshot for each update. It runs before all that reads one. */
export class InputState implements System {
  readonly order = -Number.MAX_SAFE_INTEGER;
  readonly #forUpdate = new InputSnapshot();
  readonly #forFixedUpdate = new InputSnapshot();
  readonly #snapshots = [this.#forUpdate, this.#forFixedUpdate];
  /** The snapshot of the update that is running, or that ran last. */
  current = this.#forUpdate;
  focused = true;
  readonly analogs = new Map<string, number>();
  readonly #held = new Set<string>();
  #touches: readonly TouchPoint[] = [];

  constructor(private readonly source: InputSource) {}

  fixedUpdate(): void {
    this.#advance(this.#forFixedUpdate);
  }

  update(): void {
    this.#advance(this.#forUpdate);
  }

  pausedUpdate(): void {
    this.source.drain(this.#receive);
    // Both advance, or the taps made in a pause menu would reach the game when it resumes.
    this.#forFixedUpdate.advance(this.#touches);
    this.#advance(this.#forUpdate);
  }

  /** Gamepads are polled, so a frame with no update must look too. */
  beforeDraw(): void {
    this.source.drain(this.#receive);
  }

  #advance(snapshot: InputSnapshot): void {
    this.source.drain(this.#receive);
    snapshot.advance(this.#touches);
    this.current = snapshot;
  }

  readonly #receive = (change: InputChange): void => {
    switch (change.type) {
      case 'button':
        return this.#setButton(change.control, change.down);
      case 'analog':
        this.analogs.set(change.control, change.value);
        return;
      case 'pointer':
        return this.#movePointer(change.x, change.y, change.deltaX, change.deltaY);
      case 'wheel':
        for (const { nextPointer } of this.#snapshots) {
          nextPointer.wheelX += change.x;
          nextPointer.wheelY += change.y;
        }
        return;
      case 'touch':
        return this.#setTouch({ id: change.id, x: change.x, y: change.y }, change.down);
      case 'focus':
        this.focused = true;
        return;
      case 'blur':
        this.focused = false;
        for (const control of this.#held) this.#setButton(control, false);
        this.analogs.clear();
        this.#touches = [];
    }
  };

  #setButton(control: string, down: boolean): void {
    if (this.#held.has(control) === down) return;
    if (down) this.#held.add(control);
    else this.#held.delete(control);
    for (const snapshot of this.#snapshots) snapshot.toggle(control, down);

    if (down || !control.startsWith('Meta')) return;
    for (const other of this.#held) if (isSwallowedByMeta(other)) this.#setButton(other, false);
  }

  #movePointer(x: number, y: number, deltaX: number, deltaY: number): void {
    for (const { nextPointer } of this.#snapshots) {
      nextPointer.x = x;
      nextPointer.y = y;
      nextPointer.deltaX += deltaX;
      nextPointer.deltaY += deltaY;
    }
  }

  #setTouch(touch: TouchPoint, down: boolean): void {
    const touches = this.#touches;
    const index = touches.findIndex(({ id }) => id === touch.id);
    if (index < 0 && !down) return;
    const first = touches.at(0) ?? touch;
    if (first.id === touch.id) {
      this.#movePointer(touch.x, touch.y, touch.x - first.x, touch.y - first.y);
    }

    if (index < 0) this.#touches = [...touches, touch];
    else this.#touches = down ? touches.with(index, touch) : touches.toSpliced(index, 1);
    this.#setButton('Touch', this.#touches.length > 0);
  }
}
