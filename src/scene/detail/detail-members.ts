import type { Entity } from '../../interfaces/entity.js';
import type { Material } from '../../interfaces/material.js';
import type { EntityWorld } from '../entity-world.js';
import type { LiveQuery } from '../live-query.js';
import type { MeshTable } from '../meshes/mesh-table.js';
import { SlotList } from '../meshes/slot-list.js';
import type { SceneEntity } from '../scene-entity.js';
import { slotOf } from '../slot-of.js';
import type { DetailChain } from './detail-chain.js';
import { LevelOfDetail } from './level-of-detail.js';

/** A mesh instance that has levels. */
export interface DetailMember {
  readonly slot: number;
  readonly owner: LevelOfDetail;
  readonly chain: DetailChain;
  readonly material: Material;
  /** It stays in the batch of every level, so that a switch makes and frees nothing. */
  readonly batches: readonly number[];
  /** Its place in the list. */
  index: number;
}

/** Keeps the list of a scene's mesh instances that a `LevelOfDetail` has a chain for. */
export class DetailMembers {
  readonly all: DetailMember[] = [];
  /** The slots whose instances have changed. */
  readonly touched = new SlotList();
  readonly #touchedOwners = new SlotList();
  readonly #bySlot = new Map<number, DetailMember>();

  constructor(
    private readonly world: EntityWorld,
    private readonly table: MeshTable,
  ) {
    const owners = world.query(LevelOfDetail);
    (owners as unknown as LiveQuery).onChange = (slot) => this.#touchedOwners.add(slot);
    owners.forEach((entity) => this.#touchedOwners.add(slotOf(world, entity)));
  }

  /** It comes after the table's. */
  refresh(): void {
    const { touched } = this;
    const owners = this.#touchedOwners;
    for (let at = 0; at < owners.count; at++) {
      const entity = this.world.at(owners.slots[at]) as SceneEntity | undefined;
      if (entity?.alive) this.#touchFamily(entity);
    }
    owners.clear();
    for (let at = 0; at < touched.count; at++) this.#reread(touched.slots[at]);
    touched.clear();
  }

  #touchFamily(root: Entity): void {
    const family = [root];
    // The loop also visits what it adds.
    for (const entity of family) {
      this.touched.add(slotOf(this.world, entity));
      for (const child of entity.children) family.push(child);
    }
  }

  #reread(slot: number): void {
    const { table } = this;
    const old = this.#bySlot.get(slot);
    if (slot < table.end && table.lanes[slot] >= 0) {
      const { mesh, material } = table.instanceAt(slot);
      for (let entity: Entity | undefined = table.entityAt(slot); entity; entity = entity.parent) {
        const owner = entity.find(LevelOfDetail);
        const chain = owner?.chainFor(mesh);
        if (!owner || !chain) continue;
        if (old?.owner === owner && old.chain === chain && old.material === material) return;
        if (old) this.#remove(old);
        return this.#add(slot, owner, chain, material);
      }
    }
    if (old) this.#remove(old);
  }

  #add(slot: number, owner: LevelOfDetail, chain: DetailChain, material: Material): void {
    const batches = chain.levels.map(({ mesh }) => this.table.batches.join(mesh, material).index);
    const member = { slot, owner, chain, material, batches, index: this.all.length };
    this.all.push(member);
    this.#bySlot.set(slot, member);
  }

  #remove({ slot, batches, index }: DetailMember): void {
    const { all } = this;
    for (const batch of batches) this.table.batches.leave(batch);
    all[index] = all[all.length - 1];
    all[index].index = index;
    all.pop();
    this.#bySlot.delete(slot);
  }
}
