import type { Pixels } from '../imaging/pixels.js';
import { token } from '../wiring/token.js';
import type { Background, DrawTarget } from './draw-target.js';
import type { Signal } from './signal.js';
import type { Texture } from './texture.js';

/** What the player sees. Its size is in device pixels; while that is 0, nothing is drawn. */
export interface Surface extends DrawTarget {
  /** Device pixels for each CSS pixel. */
  readonly pixelRatio: number;
  /** Width over height, or 1 while the size is 0. */
  readonly aspect: number;
  /** Fires when the size or the pixel ratio has changed. */
  readonly resized: Signal;

  /** What each frame is cleared to: opaque black at first. */
  background: Background;
  /** 1 at first; 4 turns on MSAA. */
  samples: number;
  /** Whether it has a depth buffer: false at first. */
  depth: boolean;

  readonly fullscreen: boolean;
  /** Resolves to whether it worked: a browser allows it only soon after a click or a key. */
  setFullscreen(fullscreen: boolean): Promise<boolean>;

  /**
   * Reads back the latest frame, or one level of an 8-bit texture, as stored: premultiplied. A
   * browser keeps no frame that it has shown, so there the scene is first drawn again. There it
   * also needs the `screenshots` module.
   */
  read(texture?: Texture, level?: number): Promise<Pixels>;
}

export const Surface = token<Surface>('Surface');
