import type { Display } from '../../interfaces/display.js';
import type { InputChange, InputSource } from '../../interfaces/input-source.js';
import { scopeOf, type Scope } from './canvas-window.js';
import { GamepadPoller } from './gamepad-poller.js';

/** By their bit in `PointerEvent.buttons`. */
const MOUSE_BUTTONS = ['MouseLeft', 'MouseRight', 'MouseMiddle', 'MouseBack', 'MouseForward'];
/** CSS pixels for each unit of `WheelEvent.deltaMode`: pixel, line and page. */
const WHEEL_UNITS = [1, 16, 800];
const SCROLL_KEYS = /^(Space|Arrow|Page|Home|End)/;
/** An engine that is not running drains nothing. Past this, its backlog is of no use to anyone. */
const MOST_QUEUED = 4096;

type Events = WindowEventMap & DocumentEventMap;

/** The keyboard and gamepads of a window, and the mouse and touches on a canvas. */
export class DomInput implements InputSource {
  readonly #changes: InputChange[] = [];
  readonly #gamepads = new GamepadPoller((change) => this.#send(change));
  readonly #listening = new AbortController();
  readonly #scope: Scope;
  #mouseButtons = 0;
  /** Polling makes garbage, so it stops while no pad is there. */
  #mayHavePads = true;
  #focused = true;

  constructor(
    private readonly display: Display,
    private readonly canvas: HTMLCanvasElement,
  ) {
    const scope = (this.#scope = scopeOf(canvas));
    const page = canvas.ownerDocument;
    canvas.style.touchAction ||= 'none';

    this.#on(scope, 'keydown', (event) => this.#onKeyDown(event));
    this.#on(scope, 'keyup', ({ code }) =>
      this.#send({ type: 'button', control: code, down: false }),
    );
    this.#on(scope, 'blur', () => this.#setFocus(false));
    this.#on(scope, 'focus', () => this.#setFocus(true));
    this.#on(page, 'visibilitychange', () => this.#setFocus(!page.hidden && page.hasFocus()));
    this.#on(scope, 'gamepadconnected', () => (this.#mayHavePads = true));
    this.#on(canvas, 'contextmenu', (event) => event.preventDefault());
    this.#on(canvas, 'wheel', (event) => this.#onWheel(event));
    for (const type of ['pointerdown', 'pointermove', 'pointerup', 'pointercancel'] as const) {
      this.#on(canvas, type, (event) => this.#onPointer(event));
    }
  }

  get pointerLocked(): boolean {
    return this.canvas.ownerDocument.pointerLockElement === this.canvas;
  }

  async setPointerLock(locked: boolean): Promise<boolean> {
    try {
      if (locked) await this.canvas.requestPointerLock();
      else if (this.pointerLocked) this.canvas.ownerDocument.exitPointerLock();
      return true;
    } catch {
      return false;
    }
  }

  drain(receive: (change: InputChange) => void): void {
    if (this.#mayHavePads && this.#focused) {
      this.#mayHavePads = this.#gamepads.poll(this.#readGamepads());
    }
    if (this.#changes.length > 0) for (const change of this.#changes.splice(0)) receive(change);
  }

  dispose(): void {
    this.#listening.abort();
    void this.setPointerLock(false);
  }

  #on<Type extends keyof Events>(
    target: EventTarget,
    type: Type,
    listener: (event: Events[Type]) => void,
  ): void {
    target.addEventListener(type, listener as EventListener, {
      signal: this.#listening.signal,
      passive: false,
    });
  }

  #send(change: InputChange): void {
    if (this.#changes.length === MOST_QUEUED) {
      const focused = this.#focused;
      this.#changes.length = 0;
      this.#setFocus(false);
      this.#setFocus(focused);
    }
    this.#changes.push(change);
  }

  #readGamepads(): readonly (Gamepad | null)[] {
    try {
      return this.#scope.navigator.getGamepads();
    } catch {
      // A permissions policy may forbid them, and the game must go on without.
      return [];
    }
  }

  #onKeyDown(event: KeyboardEvent): void {
    const target = event.composedPath().at(0) as Partial<HTMLElement> | undefined;
    if (target?.isContentEditable || /^(INPUT|TEXTAREA|SELECT)$/.test(target?.tagName ?? '')) {
      return;
    }
    const onPage = target === this.canvas || target === this.canvas.ownerDocument.body;
    if (
      onPage &&
      SCROLL_KEYS.test(event.code) &&
      !event.altKey &&
      !event.ctrlKey &&
      !event.metaKey
    ) {
      event.preventDefault();
    }
    this.#send({ type: 'button', control: event.code, down: true });
  }

  #setFocus(focused: boolean): void {
    this.#focused = focused;
    this.#send({ type: focused ? 'focus' : 'blur' });
    if (focused) return;
    this.#mouseButtons = 0;
    this.#gamepads.forget();
  }

  #onWheel(event: WheelEvent): void {
    event.preventDefault();
    const unit = WHEEL_UNITS[event.deltaMode];
    this.#send({ type: 'wheel', x: event.deltaX * unit, y: event.deltaY * unit });
  }

  #onPointer(event: PointerEvent): void {
    const { canvas, display } = this;
    const { type, pointerId, buttons } = event;
    // Captured, a drag goes on outside the canvas, and its release is not lost.
    if (type === 'pointerdown' && event.isTrusted && !this.pointerLocked) {
      canvas.setPointerCapture(pointerId);
    }

    const box = contentBox(canvas, this.#scope);
    const scaleX = display.width / (box.width || 1);
    const scaleY = display.height / (box.height || 1);
    const x = (event.clientX - box.left) * scaleX;
    const y = (event.clientY - box.top) * scaleY;
    if (event.pointerType === 'touch') {
      const down = type === 'pointerdown' || type === 'pointermove';
      return this.#send({ type: 'touch', id: pointerId, x, y, down });
    }

    this.#send({
      type: 'pointer',
      x,
      y,
      deltaX: event.movementX * scaleX,
      deltaY: event.movementY * scaleY,
    });
    // A second button comes as a move, not a press, so only the mask tells the whole story.
    MOUSE_BUTTONS.forEach((control, bit) => {
      const mask = 1 << bit;
      if ((buttons ^ this.#mouseButtons) & mask) {
        this.#send({ type: 'button', control, down: (buttons & mask) !== 0 });
      }
    });
    this.#mouseButtons = buttons;
  }
}

/** Where the picture is in the viewport: inside any border and padding, under any CSS scale. */
function contentBox(
  canvas: HTMLCanvasElement,
  scope: Scope,
): Pick<DOMRect, 'left' | 'top' | 'width' | 'height'> {
  const outer = canvas.getBoundingClientRect();
  const style = scope.getComputedStyle(canvas);
  const zoom = outer.width / (canvas.offsetWidth || 1);
  const [left, right, top, bottom] = (['Left', 'Right', 'Top', 'Bottom'] as const).map(
    (side) =>
      (parseFloat(style[`padding${side}`]) + parseFloat(style[`border${side}Width`])) * zoom || 0,
  );
  return {
    left: outer.left + left,
    top: outer.top + top,
    width: outer.width - left - right,
    height: outer.height - top - bottom,
  };
}
