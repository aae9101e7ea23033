import type { DetailSettings } from '../../interfaces/detail-settings.js';
import type { LaneChooser, MeshTable } from '../meshes/mesh-table.js';
import { RECORD_WORDS, TINT_WORD } from '../meshes/object-records.js';
import type { DetailMembers } from './detail-members.js';
import type { MeshMagnifier } from './mesh-magnifier.js';

/**
 * Gives each member the lane of its level, and its record how far it has morphed. Neither touches
 * the scene's deformations, which would be laid out again for every switch.
 */
export class DetailChooser implements LaneChooser {
  #lanes = new Int32Array(0);
  #choices = 0;

  constructor(
    private readonly table: MeshTable,
    private readonly members: DetailMembers,
    private readonly magnifier: MeshMagnifier,
    private readonly settings: DetailSettings,
  ) {
    table.chooser = this;
  }

  touch(slot: number): void {
    this.members.touched.add(slot);
  }

  choose(): Int32Array {
    const { lanes } = this.table;
    this.members.refresh();
    if (this.members.all.length === 0) return lanes;
    if (this.#lanes.length !== lanes.length) this.#lanes = new Int32Array(lanes.length);
    this.#lanes.set(lanes);
    this.magnifier.look();
    this.#chooseLevels(++this.#choices);
    return this.#lanes;
  }

  #chooseLevels(choice: number): void {
    const { magnifier } = this;
    const { all } = this.members;
    const { tolerance, morph } = this.settings;
    const lanes = this.#lanes;
    for (let at = 0; at < all.length; at++) {
      const { slot, owner, chain, batches } = all[at];
      const { errors } = chain;
      let level = 0;
      if (!chain.stale) {
        magnifier.measure(slot, chain.skinned);
        const allowed = (owner.tolerance ?? tolerance) / magnifier.pixelsPerUnit;
        const last = errors.length - 1;
        while (level < last && errors[level + 1] <= allowed) level++;
        const morphs = morph && level < last && allowed > errors[level];
        const share = morphs ? (allowed - errors[level]) / (errors[level + 1] - errors[level]) : 0;
        this.#setCoarseness(slot, (share * 255 + 0.5) | 0);
        lanes[slot] = batches[level] * 2 + (lanes[slot] & 1);
      }
      if (owner.chosenIn !== choice || level < owner.level) owner.level = level;
      owner.chosenIn = choice;
    }
  }

  #setCoarseness(slot: number, byte: number): void {
    const { recordInts, moved } = this.table;
    const at = slot * RECORD_WORDS + TINT_WORD;
    if (recordInts[at] >>> 24 === byte) return;
    recordInts[at] = (recordInts[at] & 0xffffff) | (byte << 24);
    if (moved.count === 0 || slot < moved.first) moved.first = slot;
    if (moved.count === 0 || slot > moved.last) moved.last = slot;
    if (moved.count < moved.slots.length) moved.slots[moved.count] = slot;
    if (moved.count <= moved.slots.length) moved.count++;
  }
}
