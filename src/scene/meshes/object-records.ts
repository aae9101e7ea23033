import { grown } from '../../math/grown.js';
import { POSE_SIZE, POSITION, ROTATION, SCALE } from '../../math/transform.js';
import { NONE, UNSEEN, type TransformStore } from '../transform-store.js';
import { BOX_SIZE } from './batches.js';

/** What a shader knows of an object: three rows of its world matrix, its tint, the rows of its deformations, and its slot. */
export const RECORD_WORDS = 16;
/** Its top byte is how far a level of detail has morphed. */
export const TINT_WORD = 12;
export const PALETTE_WORD = 13;
export const MORPH_WORD = 14;
export const SLOT_WORD = 15;

/** Where a scene's mesh instances are, by entity slot. */
export class ObjectRecords {
  /** One past the last slot in use. */
  end = 0;
  records = new Float32Array(0);
  recordInts = new Int32Array(0);
  /** In world space. */
  boxes = new Float32Array(0);
  /** Twice the index of the batch, plus 1 if the transform mirrors. -1 where there is no instance. */
  lanes = new Int32Array(0);
  /**
   * The records that have changed, for whoever uploads them to clear: the range that they lie in,
   * and a list, which is no longer whole once `count` has passed its length.
   */
  readonly moved = { first: 0, last: -1, count: 0, slots: new Int32Array(0) };

  /**
   * Works out the record and the box of each object that has moved. It is the hottest loop of a 3D
   * frame, so it is all in one piece, and an object with no parent goes straight from its pose.
   */
  protected placeChanged(transforms: TransformStore, localBoxes: Float32Array): void {
    transforms.settle();
    const { changes, parents, poses, matrices } = transforms;
    const { records, boxes, lanes, end, moved } = this;
    const { slots } = moved;
    let { first, last, count } = moved;
    for (let slot = 0; slot < end; slot++) {
      if ((changes[slot] & UNSEEN) === 0) continue;
      const lane = lanes[slot];
      if (lane < 0) continue;

      // The three axes and the origin.
      let xx, xy, xz, yx, yy, yz, zx, zy, zz, ox, oy, oz;
      if (parents[slot] === NONE) {
        const at = slot * POSE_SIZE;
        const x = poses[at + ROTATION];
        const y = poses[at + ROTATION + 1];
        const z = poses[at + ROTATION + 2];
        const w = poses[at + ROTATION + 3];
        const width = poses[at + SCALE] * 2;
        const height = poses[at + SCALE + 1] * 2;
        const depth = poses[at + SCALE + 2] * 2;
        xx = (0.5 - y * y - z * z) * width;
        xy = (x * y + z * w) * width;
        xz = (x * z - y * w) * width;
        yx = (x * y - z * w) * height;
        yy = (0.5 - x * x - z * z) * height;
        yz = (y * z + x * w) * height;
        zx = (x * z + y * w) * depth;
        zy = (y * z - x * w) * depth;
        zz = (0.5 - x * x - y * y) * depth;
        ox = poses[at + POSITION];
        oy = poses[at + POSITION + 1];
        oz = poses[at + POSITION + 2];
      } else {
        const at = transforms.worldMatrix(slot);
        xx = matrices[at];
        xy = matrices[at + 1];
        xz = matrices[at + 2];
        yx = matrices[at + 4];
        yy = matrices[at + 5];
        yz = matrices[at + 6];
        zx = matrices[at + 8];
        zy = matrices[at + 9];
        zz = matrices[at + 10];
        ox = matrices[at + 12];
        oy = matrices[at + 13];
        oz = matrices[at + 14];
      }
      changes[slot] &= ~UNSEEN;

      const to = slot * RECORD_WORDS;
      records[to] = xx;
      records[to + 1] = yx;
      records[to + 2] = zx;
      records[to + 3] = ox;
      records[to + 4] = xy;
      records[to + 5] = yy;
      records[to + 6] = zy;
      records[to + 7] = oy;
      records[to + 8] = xz;
      records[to + 9] = yz;
      records[to + 10] = zz;
      records[to + 11] = oz;

      const local = (lane >> 1) * BOX_SIZE;
      const x = localBoxes[local];
      const y = localBoxes[local + 1];
      const z = localBoxes[local + 2];
      const halfX = localBoxes[local + 3];
      const halfY = localBoxes[local + 4];
      const halfZ = localBoxes[local + 5];
      const box = slot * BOX_SIZE;
      boxes[box] = xx * x + yx * y + zx * z + ox;
      boxes[box + 1] = xy * x + yy * y + zy * z + oy;
      boxes[box + 2] = xz * x + yz * y + zz * z + oz;
      boxes[box + 3] = Math.abs(xx) * halfX + Math.abs(yx) * halfY + Math.abs(zx) * halfZ;
      boxes[box + 4] = Math.abs(xy) * halfX + Math.abs(yy) * halfY + Math.abs(zy) * halfZ;
      boxes[box + 5] = Math.abs(xz) * halfX + Math.abs(yz) * halfY + Math.abs(zz) * halfZ;

      const volume = xx * (yy * zz - yz * zy) + xy * (yz * zx - yx * zz) + xz * (yx * zy - yy * zx);
      lanes[slot] = volume < 0 ? lane | 1 : lane & ~1;

      if (count === 0 || slot < first) first = slot;
      if (count === 0 || slot > last) last = slot;
      if (count < slots.length) slots[count] = slot;
      if (count <= slots.length) count++;
    }
    moved.first = first;
    moved.last = last;
    moved.count = count;
  }

  protected grow(capacity: number): void {
    const { moved } = this;
    this.recordInts = grown(this.recordInts, capacity * RECORD_WORDS);
    this.records = new Float32Array(this.recordInts.buffer);
    this.boxes = grown(this.boxes, capacity * BOX_SIZE);
    this.lanes = grown(this.lanes, capacity).fill(-1, this.lanes.length);
    if (moved.count > moved.slots.length) moved.count = capacity + 1;
    moved.slots = grown(moved.slots, capacity);
  }
}
