import type { Frustum } from '../../geometry/frustum.js';
import { BOX_SIZE } from './batches.js';
import type { ObjectRecords } from './object-records.js';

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
export function cull(
  objects: ObjectRecords,
  layers: Int32Array,
  sight: Sight,
  out: Int32Array,
): number {
  return keepWithin(sight.frustum, objects.boxes, out, betweenSides(objects, layers, sight, out));
}

/** A first, rough pass with no branch to guess wrong, which is most of the cost in a wide scene. */
// prettier-ignore
function betweenSides({ boxes, end }: ObjectRecords, layers: Int32Array, sight: Sight, out: Int32Array): number {
  const { frustum: p, layers: mask } = sight;
  const a0 = p[0], b0 = p[1], c0 = p[2], d0 = p[3];
  const a1 = p[4], b1 = p[5], c1 = p[6], d1 = p[7];
  let count = 0;
  for (let slot = 0, at = 0; slot < end; slot++, at += BOX_SIZE) {
    const x = boxes[at], y = boxes[at + 1], z = boxes[at + 2];
    // No corner of the box is further than this from its centre.
    const reach = boxes[at + 3] + boxes[at + 4] + boxes[at + 5];
    out[count] = slot;
    count +=
      +((layers[slot] & mask) !== 0) &
      +(a0 * x + b0 * y + c0 * z + d0 >= -reach) &
      +(a1 * x + b1 * y + c1 * z + d1 >= -reach);
  }
  return count;
}

/** The planes are held in variables, which is faster than a loop over them. */
// prettier-ignore
function keepWithin(p: Frustum, boxes: Float32Array, slots: Int32Array, candidates: number): number {
  const a0 = p[0], b0 = p[1], c0 = p[2], d0 = p[3];
  const a1 = p[4], b1 = p[5], c1 = p[6], d1 = p[7];
  const a2 = p[8], b2 = p[9], c2 = p[10], d2 = p[11];
  const a3 = p[12], b3 = p[13], c3 = p[14], d3 = p[15];
  const a4 = p[16], b4 = p[17], c4 = p[18], d4 = p[19];
  const a5 = p[20], b5 = p[21], c5 = p[22], d5 = p[23];
  let count = 0;
  for (let index = 0; index < candidates; index++) {
    const slot = slots[index];
    const at = slot * BOX_SIZE;
    const x = boxes[at], y = boxes[at + 1], z = boxes[at + 2];
    const centred =
      a0 * x + b0 * y + c0 * z + d0 >= 0 && a1 * x + b1 * y + c1 * z + d1 >= 0 &&
      a2 * x + b2 * y + c2 * z + d2 >= 0 && a3 * x + b3 * y + c3 * z + d3 >= 0 &&
      a4 * x + b4 * y + c4 * z + d4 >= 0 && a5 * x + b5 * y + c5 * z + d5 >= 0;
    if (centred || reachesIn(p, boxes, at)) slots[count++] = slot;
  }
  return count;
}

function reachesIn(planes: Frustum, boxes: Float32Array, at: number): boolean {
  for (let plane = 0; plane < planes.length; plane += 4) {
    let most = planes[plane + 3];
    for (let axis = 0; axis < 3; axis++) {
      const normal = planes[plane + axis];
      most += normal * boxes[at + axis] + Math.abs(normal) * boxes[at + axis + 3];
    }
    if (!(most >= 0)) return false;
  }
  return true;
}
