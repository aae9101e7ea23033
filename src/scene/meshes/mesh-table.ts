import { grown } from '../../math/grown.js';
import type { EntityWorld } from '../entity-world.js';
import type { LiveQuery } from '../live-query.js';
import type { SceneEntity } from '../scene-entity.js';
import { MOVED } from '../transform-store.js';
import { Batches, BOX_SIZE } from './batches.js';
import { MeshInstance, type Placement } from './mesh-instance.js';
import { SlotList } from './slot-list.js';

/** What a shader knows of an object: three rows of its world matrix, its tint, and its slot. */
export const RECORD_WORDS = 16;
const TINT_WORD = 12;
const SLOT_WORD = 15;

/**
 * A scene's mesh instances in typed arrays, by entity slot, for drawing and for picking. Only
 * those that changed are worked out again.
 */
export class MeshTable {
  readonly batches = new Batches();
  /** The slots whose records have changed. Whoever uploads them clears it. */
  readonly moved = new SlotList();
  /** One past the last slot in use. */
  end = 0;
  records = new Float32Array(0);
  recordInts = new Int32Array(0);
  /** In world space. */
  boxes = new Float32Array(0);
  /** 0 where nothing is to be seen, or to cast a shadow. */
  layers = new Int32Array(0);
  shadowLayers = new Int32Array(0);
  /** Twice the index of the batch, plus 1 if the transform mirrors. -1 where there is no instance. */
  lanes = new Int32Array(0);
  readonly #instances: (MeshInstance | undefined)[] = [];
  readonly #touched = new SlotList();

  constructor(private readonly world: EntityWorld) {
    (world.query(MeshInstance) as unknown as LiveQuery).onChange = (slot) => this.touch(slot);
    // Another service of the scene may have made entities already.
    for (let slot = 0; slot < world.transforms.changes.length; slot++) this.touch(slot);
  }

  /** Notes that the slot's instance has come, gone or changed. */
  touch(slot: number): void {
    this.#touched.add(slot);
  }

  entityAt(slot: number): SceneEntity {
    return this.world.at(slot);
  }

  instanceAt(slot: number): MeshInstance {
    return this.#instances[slot] as MeshInstance;
  }

  /** Brings all the arrays up to date. */
  refresh(): void {
    const touched = this.#touched;
    for (let at = 0; at < touched.count; at++) this.#reread(touched.slots[at]);
    touched.clear();
    while (this.end > 0 && this.lanes[this.end - 1] < 0) this.end--;
    if (this.batches.review()) this.#markUpdatedMeshes();
    this.#placeChanged();
  }

  /** An instance may outlive its scene, and must not keep it alive. */
  dispose(): void {
    for (let slot = 0; slot < this.end; slot++) this.#link(slot, undefined);
  }

  #reread(slot: number): void {
    if (slot >= this.lanes.length) this.#grow(this.world.transforms.changes.length);
    const entity = this.world.at(slot) as SceneEntity | undefined;
    const instance = entity?.alive ? entity.find(MeshInstance) : undefined;
    if (this.lanes[slot] >= 0) this.batches.leave(this.lanes[slot] >> 1);
    this.#link(slot, instance);
    this.lanes[slot] = instance
      ? this.batches.join(instance.mesh, instance.material).index * 2
      : -1;
    this.layers[slot] = instance?.visible ? instance.layers : 0;
    this.shadowLayers[slot] = instance?.castsShadows ? this.layers[slot] : 0;
    if (!instance) return;
    this.recordInts[slot * RECORD_WORDS + TINT_WORD] = instance.tint;
    this.recordInts[slot * RECORD_WORDS + SLOT_WORD] = slot;
    this.end = Math.max(this.end, slot + 1);
    this.world.transforms.changes[slot] ||= MOVED;
  }

  #link(slot: number, instance: MeshInstance | undefined): void {
    const old = this.#instances[slot];
    if (old === instance) return;
    if (old) old.placements = without(old.placements, this, slot);
    if (instance) instance.placements = instance.placements.toSpliced(0, 0, { table: this, slot });
    this.#instances[slot] = instance;
  }

  #markUpdatedMeshes(): void {
    const { changes } = this.world.transforms;
    for (let slot = 0; slot < this.end; slot++) {
      const lane = this.lanes[slot];
      if (lane >= 0 && this.batches.byIndex[lane >> 1]?.updated) changes[slot] ||= MOVED;
    }
  }

  #placeChanged(): void {
    const { transforms } = this.world;
    const { changes } = transforms;
    const { lanes, end } = this;
    transforms.settle();
    for (let slot = 0; slot < end; slot++) {
      if (changes[slot] === 0 || lanes[slot] < 0) continue;
      this.#place(slot, transforms.worldMatrix(slot), transforms.matrices);
      changes[slot] = 0;
      this.moved.add(slot);
    }
  }

  #place(slot: number, from: number, m: Float32Array): void {
    const { records, boxes, lanes } = this;
    const local = this.batches.boxes;
    const box = (lanes[slot] >> 1) * BOX_SIZE;
    for (let row = 0; row < 3; row++) {
      const x = m[from + row];
      const y = m[from + row + 4];
      const z = m[from + row + 8];
      const offset = m[from + row + 12];
      const to = slot * RECORD_WORDS + row * 4;
      records[to] = x;
      records[to + 1] = y;
      records[to + 2] = z;
      records[to + 3] = offset;
      const at = slot * BOX_SIZE + row;
      boxes[at] = x * local[box] + y * local[box + 1] + z * local[box + 2] + offset;
      boxes[at + 3] =
        Math.abs(x) * local[box + 3] + Math.abs(y) * local[box + 4] + Math.abs(z) * local[box + 5];
    }
    const determinant =
      m[from] * (m[from + 5] * m[from + 10] - m[from + 6] * m[from + 9]) +
      m[from + 1] * (m[from + 6] * m[from + 8] - m[from + 4] * m[from + 10]) +
      m[from + 2] * (m[from + 4] * m[from + 9] - m[from + 5] * m[from + 8]);
    lanes[slot] = (lanes[slot] & ~1) | (determinant < 0 ? 1 : 0);
  }

  #grow(capacity: number): void {
    this.recordInts = grown(this.recordInts, capacity * RECORD_WORDS);
    this.records = new Float32Array(this.recordInts.buffer);
    this.boxes = grown(this.boxes, capacity * BOX_SIZE);
    this.layers = grown(this.layers, capacity);
    this.shadowLayers = grown(this.shadowLayers, capacity);
    this.lanes = grown(this.lanes, capacity).fill(-1, this.lanes.length);
    while (this.#instances.length < capacity) this.#instances.push(undefined);
  }
}

function without(all: readonly Placement[], table: MeshTable, slot: number): Placement[] {
  return all.filter((one) => one.table !== table || one.slot !== slot);
}
