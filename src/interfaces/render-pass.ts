import { listToken } from '../wiring/token.js';
import type { Frame } from './frame.js';

/** A layer of the picture. */
export interface RenderPass {
  /** Lower is drawn first. It is 0 if left out, as for sprite components; ties go in module order. */
  readonly order?: number;
  draw(frame: Frame): void;
}

/**
 * Contribute to this to add a `RenderPass` to each frame.
 *
 * @example
 * contribute(RenderPasses).toClass(Hud, [SpriteBatch, Score]).perScene()
 */
export const RenderPasses = listToken<RenderPass>('RenderPasses');
