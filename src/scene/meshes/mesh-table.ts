import type { MeshData } from '../../geometry/mesh-data.js';
import { grown } from '../../math/grown.js';
import type { EntityWorld } from '../entity-world.js';
import type { LiveQuery } from '../live-query.js';
import type { SceneEntity } from '../scene-entity.js';
import { Deformations } from '../skinning/deformations.js';
import { Morphs } from '../skinning/morphs.js';
import { Skin } from '../skinning/skin.js';
import { UNSEEN } from '../transform-store.js';
import { Batches } from './batches.js';
import { MeshInstance, type Placement } from './mesh-instance.js';
import { ObjectRecords, RECORD_WORDS, SLOT_WORD, TINT_WORD } from './object-records.js';
import { SlotList } from './slot-list.js';

/** Has some slots drawn with other meshes than their own. */
export interface LaneChooser {
  /** Notes that the slot's instance has come, gone or changed. */
  touch(slot: number): void;
  /** The table's `lanes`, with its choices in their place. */
  choose(): Int32Array;
}

/**
 * A scene's mesh instances in typed arrays, by entity slot, for drawing and for picking. Only
 * those that changed are worked out again.
 */
export class MeshTable extends ObjectRecords {
  readonly batches = new Batches();
  readonly deformations: Deformations;
  /** 0 where nothing is to be seen, or to cast a shadow. */
  layers = new Int32Array(0);
  shadowLayers = new Int32Array(0);
  /** What is drawn. Boxes, poses and picking go by each instance's own mesh. */
  drawnLanes: Int32Array = this.lanes;
  chooser: LaneChooser | undefined;
  readonly #instances: (MeshInstance | undefined)[] = [];
  readonly #touched = new SlotList();

  constructor(private readonly world: EntityWorld) {
    super();
    this.deformations = new Deformations(world);
    for (const type of [MeshInstance, Skin, Morphs]) {
      (world.query<[object]>(type) as unknown as LiveQuery).onChange = (slot) => this.touch(slot);
    }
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

  /** The slot's mesh as it is posed. It is the same object until the pose changes. */
  shapeAt(slot: number): MeshData {
    return this.deformations.posed(slot) ?? this.instanceAt(slot).mesh.data;
  }

  /** Brings all the arrays up to date. */
  refresh(): void {
    const touched = this.#touched;
    for (let at = 0; at < touched.count; at++) this.#reread(touched.slots[at]);
    touched.clear();
    while (this.end > 0 && this.lanes[this.end - 1] < 0) this.end--;
    if (this.batches.review()) this.#markUpdatedMeshes();
    this.deformations.pose(this);
    this.placeChanged(this.world.transforms, this.batches.boxes);
    this.deformations.bound(this);
  }

  /** `refresh`, and then `drawnLanes`. */
  refreshToDraw(): void {
    this.refresh();
    this.drawnLanes = this.chooser?.choose() ?? this.lanes;
  }

  /** An instance may outlive its scene, and must not keep it alive. */
  dispose(): void {
    for (let slot = 0; slot < this.end; slot++) this.#link(slot, undefined);
  }

  #reread(slot: number): void {
    if (slot >= this.lanes.length) this.grow(this.world.transforms.changes.length);
    const entity = this.world.at(slot) as SceneEntity | undefined;
    const instance = entity?.alive ? entity.find(MeshInstance) : undefined;
    if (this.lanes[slot] >= 0) this.batches.leave(this.lanes[slot] >> 1);
    this.#link(slot, instance);
    this.deformations.set(slot, entity, instance);
    this.chooser?.touch(slot);
    this.lanes[slot] = instance
      ? this.batches.join(instance.mesh, instance.material).index * 2
      : -1;
    this.layers[slot] = instance?.visible ? instance.layers : 0;
    this.shadowLayers[slot] = instance?.castsShadows ? this.layers[slot] : 0;
    if (!instance) return;
    this.recordInts[slot * RECORD_WORDS + TINT_WORD] = instance.tint;
    this.recordInts[slot * RECORD_WORDS + SLOT_WORD] = slot;
    this.end = Math.max(this.end, slot + 1);
    this.world.transforms.changes[slot] |= UNSEEN;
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
      if (lane < 0 || !this.batches.byIndex[lane >> 1]?.updated) continue;
      changes[slot] |= UNSEEN;
      this.deformations.set(slot, this.entityAt(slot), this.instanceAt(slot));
    }
  }

  protected override grow(capacity: number): void {
    super.grow(capacity);
    this.layers = grown(this.layers, capacity);
    this.shadowLayers = grown(this.shadowLayers, capacity);
    while (this.#instances.length < capacity) this.#instances.push(undefined);
  }
}

function without(all: readonly Placement[], table: MeshTable, slot: number): Placement[] {
  return all.filter((one) => one.table !== table || one.slot !== slot);
}
