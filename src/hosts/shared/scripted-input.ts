import { unknownName } from '../../errors/mortise-error.js';
import type { InputChange, InputSource } from '../../interfaces/input-source.js';
import { CONTROL_EXAMPLES, isControl } from '../../services/input/controls.js';

/** A player made of code. The game sees each call at its next update. Positions are in pixels. */
export class ScriptedInput implements InputSource {
  pointerLocked = false;
  private readonly changes: InputChange[] = [];
  private x = 0;
  private y = 0;

  /** Holds a key or button down until `release`. */
  press(control: string): void {
    this.send({ type: 'button', control: checked(control), down: true });
  }

  release(control: string): void {
    this.send({ type: 'button', control: checked(control), down: false });
  }

  tap(control: string): void {
    this.press(control);
    this.release(control);
  }

  /** Sets a stick or trigger, such as `GamepadLeftX`. */
  setAnalog(control: string, value: number): void {
    this.send({ type: 'analog', control: checked(control), value });
  }

  movePointer(x: number, y: number): void {
    this.send({ type: 'pointer', x, y, deltaX: x - this.x, deltaY: y - this.y });
    this.x = x;
    this.y = y;
  }

  scroll(x: number, y: number): void {
    this.send({ type: 'wheel', x, y });
  }

  /** Puts a finger down, or moves it. */
  touch(id: number, x: number, y: number): void {
    this.send({ type: 'touch', id, x, y, down: true });
  }

  lift(id: number, x: number, y: number): void {
    this.send({ type: 'touch', id, x, y, down: false });
  }

  /** Takes the focus away, as switching windows does. */
  blur(): void {
    this.send({ type: 'blur' });
  }

  focus(): void {
    this.send({ type: 'focus' });
  }

  send(change: InputChange): void {
    this.changes.push(change);
  }

  drain(receive: (change: InputChange) => void): void {
    if (this.changes.length > 0) for (const change of this.changes.splice(0)) receive(change);
  }

  setPointerLock(locked: boolean): Promise<boolean> {
    this.pointerLocked = locked;
    return Promise.resolve(true);
  }
}

function checked(control: string): string {
  if (isControl(control)) return control;
  throw unknownName('control', control, [CONTROL_EXAMPLES]);
}
