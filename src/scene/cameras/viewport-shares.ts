import { asJson } from '../../errors/as-json.js';
import { invalidArgument } from '../../errors/mortise-error.js';
import type { Rectangle } from '../../interfaces/sprite-batch.js';

/** The viewport of a camera that fills its target. */
export const WHOLE: Rectangle = Object.freeze({ x: 0, y: 0, width: 1, height: 1 });

export function checkShares(viewport: Rectangle): void {
  const { x, y, width, height } = viewport;
  if (!(Math.min(x, y, width, height) >= 0 && Math.max(x + width, y + height) < 1.0001)) {
    const rule = 'x, y, width and height in shares of the target, within 0 to 1';
    throw invalidArgument("A camera's viewport", rule, asJson(viewport));
  }
}
