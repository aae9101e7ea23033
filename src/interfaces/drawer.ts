import { listToken } from '../wiring/token.js';

/**
 * Draws inside the scene's own sprite batch, with the `SpriteBatch`, `Shapes` or `Text` that it is
 * given. So it shares the scene's camera, and sorts by depth among the `Sprite` components.
 */
export interface Drawer {
  draw(): void;
}

/**
 * Contribute to this to add a `Drawer`.
 *
 * @example
 * contribute(Drawers).toClass(HealthBars, [World, Shapes]).perScene()
 */
export const Drawers = listToken<Drawer>('Drawers');
