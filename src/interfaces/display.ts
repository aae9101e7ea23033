import { token } from '../wiring/token.js';
import type { Signal } from './signal.js';

/** The host's end of the `Surface`: a canvas, or a texture in memory. */
export interface Display {
  /** In whole pixels; 0 while it is hidden. */
  readonly width: number;
  readonly height: number;
  readonly pixelRatio: number;
  readonly format: GPUTextureFormat;
  readonly resized: Signal;
  /** Fires when the picture is needed but gone. The loop answers at once, by drawing it again. */
  readonly pictureWanted: Signal;
  readonly fullscreen: boolean;
  setFullscreen(fullscreen: boolean): Promise<boolean>;

  /** The loop calls these around every frame, drawn or not. A new size takes effect in the first. */
  beginFrame(): void;
  endFrame(): void;
  /** The texture to draw this frame to. */
  acquire(): GPUTexture;
  /** A texture that holds the latest picture, to copy from. */
  capture(): GPUTexture;
}

export const Display = token<Display>('Display');
