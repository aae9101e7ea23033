import { token } from '../wiring/token.js';
import type { DrawTarget, TargetFormat } from './draw-target.js';
import type { Material } from './material.js';
import type { RenderState } from './render-state.js';
import type { Rectangle } from './sprite-batch.js';
import type { Texture } from './texture.js';

/** The options of `FullScreen.draw`. */
export interface FullScreenOptions {
  /** In the target's pixels. All of it, if left out. */
  readonly viewport?: Rectangle;
  /** In place of the material's. */
  readonly blend?: RenderState['blend'];
  /** The index of the one pass to draw. All of them, if left out. */
  readonly pass?: number;
  /** For `prepare`: the format of the source, if it is not the target's. */
  readonly sourceFormat?: GPUTextureFormat;
}

/** Runs a material over every pixel of a target. */
export interface FullScreen {
  /** The effect reads `source` through `sourceColor` and `sourceAt`. */
  draw(material: Material, source: Texture, target: DrawTarget, options?: FullScreenOptions): void;
  /** Compiles in the background what `draw` will need. */
  prepare(material: Material, target: TargetFormat, options?: FullScreenOptions): Promise<void>;
  /** Lends a target, with anything in it, until the frame is submitted. */
  borrow(width: number, height: number, format: GPUTextureFormat): DrawTarget & Texture;
}

export const FullScreen = token<FullScreen>('FullScreen');
