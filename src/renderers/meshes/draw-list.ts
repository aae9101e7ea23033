import { grown } from '../../math/grown.js';
import { BOX_SIZE } from '../../scene/meshes/batches.js';
import { cull } from '../../scene/meshes/cull.js';
import type { FrameData } from '../frame-data.js';
import { RadixSort } from '../radix-sort.js';
import type { Drawable, Drawables } from './drawables.js';
import type { View } from './view.js';

/** A run is one instanced draw: its lane, where its slots start in the frame's data, and how many. */
export const RUN_WORDS = 3;
/** In place of a lane's next position, for a lane whose objects are sorted one by one. */
const BLENDED = -1;

/** What a view sees, as runs: the opaque by state, and then the blended from back to front. */
export class DrawList {
  runs = new Int32Array(64 * RUN_WORDS);
  runCount = 0;
  objects = 0;
  /** Whether any run reads the scene's lights. */
  lit = false;
  #visible = new Int32Array(0);
  /** By lane: first how many are visible, then where the next goes. */
  #cursors = new Int32Array(0);
  #depths = new Float32Array(0);
  readonly #sort = new RadixSort();

  constructor(
    readonly drawables: Drawables,
    readonly data: FrameData,
  ) {}

  /** @param layers The table's `layers`, or its `shadowLayers`. */
  build(view: View, layers: Int32Array): void {
    const { table, byBatch } = this.drawables;
    if (this.#visible.length < table.end) this.#visible = new Int32Array(table.lanes.length);
    if (this.#cursors.length < byBatch.length * 2) {
      this.#cursors = new Int32Array(byBatch.length * 4);
    }
    this.objects = cull(table, layers, view, this.#visible);
    this.#countLanes();
    const sortedStart = this.#layOutOpaque(this.data.reserve(this.objects, 1));
    const blended = this.#fillOpaque();
    if (blended > 0) this.#fillBlended(view, sortedStart, blended);
  }

  #countLanes(): void {
    const lanes = this.drawables.table.drawnLanes;
    const visible = this.#visible;
    const counts = this.#cursors.fill(0);
    for (let at = 0, end = this.objects; at < end; at++) counts[lanes[visible[at]]]++;
  }

  /** Gives each opaque lane a run, and returns where they end. */
  #layOutOpaque(start: number): number {
    const { sorted } = this.drawables;
    const cursors = this.#cursors;
    this.runCount = 0;
    this.lit = false;
    for (let at = 0; at < sorted.length; at++) {
      const { batch, blended, lit }: Drawable = sorted[at];
      for (let lane = batch.index * 2; lane < batch.index * 2 + 2; lane++) {
        const count = cursors[lane];
        if (count === 0) continue;
        this.lit ||= lit;
        cursors[lane] = blended ? BLENDED : start;
        if (blended) continue;
        this.#addRun(lane, start, count);
        start += count;
      }
    }
    return start;
  }

  /** Moves the blended slots to the front of the visible ones, and returns how many there are. */
  #fillOpaque(): number {
    const lanes = this.drawables.table.drawnLanes;
    const { ints } = this.data;
    const visible = this.#visible;
    const cursors = this.#cursors;
    let blended = 0;
    for (let at = 0, end = this.objects; at < end; at++) {
      const slot = visible[at];
      const lane = lanes[slot];
      if (cursors[lane] === BLENDED) visible[blended++] = slot;
      else ints[cursors[lane]++] = slot;
    }
    return blended;
  }

  #fillBlended(view: View, start: number, count: number): void {
    const lanes = this.drawables.table.drawnLanes;
    const order = this.#sortFarToNear(view, count);
    for (let at = 0, lastLane = -1; at < count; at++) {
      const slot = this.#visible[order ? order[at] : at];
      this.data.ints[start + at] = slot;
      // With several passes, each object must have them all before the next.
      const joins =
        lanes[slot] === lastLane && this.drawables.byBatch[lastLane >> 1]?.looks.length === 1;
      if (joins) this.runs[this.runCount * RUN_WORDS - 1]++;
      else this.#addRun((lastLane = lanes[slot]), start + at, 1);
    }
  }

  #sortFarToNear({ position, forward }: View, count: number): Uint32Array | undefined {
    const { boxes } = this.drawables.table;
    const keys = this.#sort.keysFor(count);
    if (this.#depths.buffer !== keys.buffer) {
      this.#depths = new Float32Array(keys.buffer as ArrayBuffer);
    }
    for (let at = 0; at < count; at++) {
      const box = this.#visible[at] * BOX_SIZE;
      this.#depths[at] =
        (position[0] - boxes[box]) * forward[0] +
        (position[1] - boxes[box + 1]) * forward[1] +
        (position[2] - boxes[box + 2]) * forward[2];
      // The bits of a float, changed so that they sort as it does.
      keys[at] ^= (keys[at] >> 31) | 0x80000000;
    }
    return this.#sort.sort(count);
  }

  #addRun(lane: number, start: number, count: number): void {
    const at = this.runCount++ * RUN_WORDS;
    if (at === this.runs.length) this.runs = grown(this.runs, at * 2);
    this.runs[at] = lane;
    this.runs[at + 1] = start;
    this.runs[at + 2] = count;
  }
}
