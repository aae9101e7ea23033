import { token } from '../wiring/token.js';

/** What a player did, as plain data. Positions are in the surface's pixels. */
export type InputChange =
  | { readonly type: 'button'; readonly control: string; readonly down: boolean }
  | { readonly type: 'analog'; readonly control: string; readonly value: number }
  | {
      readonly type: 'pointer';
      readonly x: number;
      readonly y: number;
      readonly deltaX: number;
      readonly deltaY: number;
    }
  | { readonly type: 'wheel'; readonly x: number; readonly y: number }
  | {
      readonly type: 'touch';
      readonly id: number;
      readonly x: number;
      readonly y: number;
      readonly down: boolean;
    }
  /** On `blur` the game lost focus or was hidden, so releases will go unseen. */
  | { readonly type: 'blur' | 'focus' };

/** The host's end of `Input`: the DOM, or a script. */
export interface InputSource {
  /** Hands over, in order, every change since the last call. */
  drain(receive: (change: InputChange) => void): void;
  readonly pointerLocked: boolean;
  setPointerLock(locked: boolean): Promise<boolean>;
}

export const InputSource = token<InputSource>('InputSource');
