import type { Path } from './path.js';
import type { Pen } from './pen.js';

/**
 * Moves each level or upright segment so that its edges lie between pixels. Under a transform that
 * turns, nothing is level, and nothing moves.
 */
export function snapPath(path: Path, pen: Pen, transform: ArrayLike<number>): void {
  const turns = transform[1] !== 0 || transform[4] !== 0;
  if (turns || transform[3] !== 0 || transform[7] !== 0) return;
  path.dropRepeats();
  const { values, count } = path;
  const last = count * 3 - 3;
  for (let axis = 0; axis < 2; axis++) {
    const scale = transform[axis * 5] / transform[15];
    const shift = transform[12 + axis] / transform[15];
    const half = Math.max(Math.round(Math.abs(pen.width * scale)), 1) / 2;
    // Each point is compared with its neighbours before they have moved.
    const closes = path.closed && count > 1 && values[axis] === values[last + axis];
    let afterStraight = closes;
    for (let at = axis; at < count * 3 && scale !== 0; at += 3) {
      const beforeStraight = at < last ? values[at] === values[at + 3] : closes;
      if (afterStraight || beforeStraight) {
        values[at] = (Math.round(values[at] * scale + shift - half) + half - shift) / scale;
      }
      afterStraight = beforeStraight;
    }
  }
}
