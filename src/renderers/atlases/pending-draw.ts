import type { Rectangle } from '../../interfaces/sprite-batch.js';
import { UNSET } from '../sprites/pending-look.js';

/** The options of a frame's draw, as fields, because V8 boxes a fraction that is an argument. */
export class PendingDraw {
  x = NaN;
  y = NaN;
  rotation = NaN;
  source: Rectangle | undefined = undefined;
  originX = UNSET;
  originY = UNSET;
  width = UNSET;
  height = UNSET;
  scaleX = NaN;
  scaleY = NaN;
  flipX: boolean | undefined = undefined;
  flipY: boolean | undefined = undefined;
  tint = 0;
  alpha = NaN;
  depth = NaN;
  /** Whether an origin that is unset, where there is no pivot, is the centre or the top left. */
  centered = false;
}
