import { listToken, token } from '../wiring/token.js';

/** The mouse, or the first finger down. In the surface's pixels, from the top left. */
export interface Pointer {
  readonly x: number;
  readonly y: number;
  /** Where the latest press of a mouse button or a finger was: the start of a drag. */
  readonly pressX: number;
  readonly pressY: number;
  /** Movement since the last update. It goes on while the pointer is locked. */
  readonly deltaX: number;
  readonly deltaY: number;
  /** Scrolling since the last update, in CSS pixels; positive is right and down. */
  readonly wheelX: number;
  readonly wheelY: number;
}

/** One finger on the screen. */
export interface TouchPoint {
  readonly id: number;
  readonly x: number;
  readonly y: number;
}

/** Controls that together give a number from -1 to 1. */
export interface AxisBinding {
  readonly negative?: readonly string[];
  readonly positive?: readonly string[];
  /** Sticks, such as `GamepadLeftX`. */
  readonly analog?: readonly string[];
}

/** Names for controls. When two maps name one action or axis, it gets the controls of both. */
export interface InputMap {
  readonly actions?: Readonly<Record<string, readonly string[]>>;
  readonly axes?: Readonly<Record<string, AxisBinding>>;
}

/**
 * What the player is doing, held still for the length of an update.
 *
 * A `name` is an action or axis from an `InputMap`, or a control: a `KeyboardEvent.code` (`Space`,
 * `KeyW`), `MouseLeft`, `Touch`, `GamepadA`, `Gamepad2LeftX`. Any other name is an error.
 *
 * @example
 * if (input.down('ArrowRight')) entity.position.x += speed * clock.delta;
 */
export interface Input {
  down(name: string): boolean;
  /** True in exactly one update for each press, however short it was. */
  pressed(name: string): boolean;
  /** True in exactly one update for each release. */
  released(name: string): boolean;
  /** From -1 to 1 for an axis or a stick; from 0 to 1 for a trigger or a button. */
  axis(name: string): number;

  /** False while another window has the keyboard, or the page is hidden: a time to pause. */
  readonly focused: boolean;
  readonly pointer: Pointer;
  /** The fingers that are down, oldest first. */
  readonly touches: readonly TouchPoint[];

  /** Replaces the controls of each action and axis that `map` names. */
  remap(map: InputMap): void;
  /** Stick travel that counts as none: 0.15 at first. */
  deadZone: number;

  readonly pointerLocked: boolean;
  /** Resolves to whether it worked: a browser locks only soon after a click or a key. */
  setPointerLock(locked: boolean): Promise<boolean>;
}

export const Input = token<Input>('Input');

/**
 * Contribute to this to name actions and axes.
 *
 * @example
 * contribute(InputMaps).toValue({
 *   actions: { fire: ['Space', 'GamepadA'] },
 *   axes: { steer: { negative: ['ArrowLeft'], positive: ['ArrowRight'], analog: ['GamepadLeftX'] } },
 * })
 */
export const InputMaps = listToken<InputMap>('InputMaps');
