import { token } from '../wiring/token.js';
import type { RenderTarget, RenderTargetOptions } from './draw-target.js';

/** Makes textures that can be drawn to. It needs the `renderTargets` module. */
export interface RenderTargets {
  /** Dispose the target, or bind it with `toResult` so that the engine does. */
  create(options?: RenderTargetOptions): RenderTarget;
}

export const RenderTargets = token<RenderTargets>('RenderTargets');
