import type { Frustum } from '../../geometry/frustum.js';
import { BOX_SIZE } from './batches.js';
import type { MeshTable } from './mesh-table.js';

/** What is looking: all that it could see, and the layers that it does. */
export interface Sight {
  readonly frustum: Frustum;
  readonly layers: number;
}

/**
 * Writes to `out` the slots whose boxes reach into a frustum, and returns how many there are.
 *
 * @param layers The table's `layers`, or its `shadowLayers`.
 */
export function cull(table: MeshTable, layers: Int32Array, sight: Sight, out: Int32Array): number {
  const { boxes, end } = table;
  const { frustum: planes, layers: mask } = sight;
  let count = 0;
  slots: for (let slot = 0; slot < end; slot++) {
    if ((layers[slot] & mask) === 0) continue;
    const at = slot * BOX_SIZE;
    const x = boxes[at];
    const y = boxes[at + 1];
    const z = boxes[at + 2];
    const halfX = boxes[at + 3];
    const halfY = boxes[at + 4];
    const halfZ = boxes[at + 5];
    const loose = halfX + halfY + halfZ;
    for (let plane = 0; plane < 24; plane += 4) {
      const a = planes[plane];
      const b = planes[plane + 1];
      const c = planes[plane + 2];
      const distance = a * x + b * y + c * z + planes[plane + 3];
      if (distance >= 0) continue;
      // Negated, so that NaN counts as outside.
      if (!(distance + loose >= 0)) continue slots;
      if (distance + Math.abs(a) * halfX + Math.abs(b) * halfY + Math.abs(c) * halfZ < 0) {
        continue slots;
      }
    }
    out[count++] = slot;
  }
  return count;
}
