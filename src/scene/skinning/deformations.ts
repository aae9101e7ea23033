import type { MeshData } from '../../geometry/mesh-data.js';
import type { Mesh } from '../../geometry/mesh.js';
import type { Entity } from '../../interfaces/entity.js';
import type { BoneTransforms } from '../../interfaces/material.js';
import { IDENTITY_ROWS, ROWS_SIZE } from '../../math/affine-rows.js';
import type { EntityWorld } from '../entity-world.js';
import type { MeshInstance } from '../meshes/mesh-instance.js';
import {
  MORPH_WORD,
  PALETTE_WORD,
  RECORD_WORDS,
  type ObjectRecords,
} from '../meshes/object-records.js';
import { UNSEEN } from '../transform-store.js';
import { measureDeformShape, type DeformShape } from './deform-shape.js';
import { DeformedMesh, HEADER_WORDS } from './deformed-mesh.js';
import { Morphs } from './morphs.js';
import { MaterialPalette, type Palette } from './palette.js';
import { BoneSpace, SkinPalette } from './skin-palette.js';
import { Skin } from './skin.js';

const NO_BONES: BoneTransforms = { matrices: new Float32Array(0), version: 0, influences: 4 };

/**
 * The bone palettes and morph weights of a scene, in one array for the GPU. A palette is a header
 * with its count, three rows for each bone, and an identity for any bone beyond those.
 */
export class Deformations {
  rows = new Float32Array(0);
  /** How many words are in use, and whether any has changed. Whoever uploads them clears that. */
  used = 0;
  dirty = false;
  readonly #bySlot = new Map<number, DeformedMesh>();
  readonly #shapes = new WeakMap<Mesh, DeformShape | number>();
  readonly #work = new BoneSpace();
  #members: DeformedMesh[] = [];
  #palettes: Palette[] = [];
  #laidOut = true;

  constructor(private readonly world: EntityWorld) {}

  /** Notes what a slot now holds. */
  set(slot: number, entity: Entity | undefined, instance: MeshInstance | undefined): void {
    const shape = instance && this.#shapeOf(instance.mesh);
    const old = this.#bySlot.size > 0 ? this.#bySlot.get(slot) : undefined;
    if (!entity || !instance || !shape) {
      if (old) {
        this.#bySlot.delete(slot);
        this.#laidOut = false;
      }
      return;
    }
    const skin = shape.skinned ? entity.find(Skin) : undefined;
    const morphs = entity.find(Morphs);
    if (
      old?.instance === instance &&
      old.shape === shape &&
      old.skin === skin &&
      old.morphs === morphs
    ) {
      return;
    }
    this.#bySlot.set(slot, new DeformedMesh(slot, instance, shape, skin, morphs));
    this.#laidOut = false;
  }

  /** Works out again whatever has moved. It comes before the table places its objects. */
  pose(objects: ObjectRecords): void {
    const anew = !this.#laidOut || this.#members.some(this.#isMisplaced);
    if (anew) this.#layOut(objects);
    const { rows } = this;
    const palettes = this.#palettes;
    const members = this.#members;
    // First, so that no edit is still waiting to reach its descendants when a bone is marked seen.
    this.world.transforms.settle();
    for (let at = 0; at < palettes.length; at++) {
      const palette = palettes[at];
      palette.written = anew || palette.changed();
      if (palette.written) palette.write(rows, palette.at + HEADER_WORDS);
    }
    for (let at = 0; at < palettes.length; at++) {
      const palette = palettes[at];
      if (palette.written && palette instanceof SkinPalette) palette.markSeen();
    }
    for (let at = 0; at < members.length; at++) {
      if (!members[at].palette.written && !members[at].morphsChanged()) continue;
      members[at].write(rows);
      this.dirty = true;
    }
  }

  /** It comes after the table has placed its objects. */
  bound(objects: ObjectRecords): void {
    const members = this.#members;
    for (let at = 0; at < members.length; at++) members[at].place(objects);
  }

  /** Undefined if the slot's mesh is not deformed. */
  posed(slot: number): MeshData | undefined {
    return this.#bySlot.get(slot)?.posed(this.rows);
  }

  readonly #isMisplaced = (member: DeformedMesh): boolean => {
    const { palette, skin, shape, slot } = member;
    const { bones = NO_BONES } = member.instance.material;
    if (member.influences !== bones.influences) return true;
    if (skin) return member.space !== this.world.transforms.parents[slot];
    return shape.skinned && !(palette instanceof MaterialPalette && palette.fits(bones));
  };

  #shapeOf(mesh: Mesh): DeformShape | undefined {
    let known = this.#shapes.get(mesh);
    // A rigid mesh is remembered by its version alone.
    if ((typeof known === 'object' ? known.version : known) !== mesh.version) {
      this.#shapes.set(mesh, (known = measureDeformShape(mesh) ?? mesh.version));
    }
    return typeof known === 'object' ? known : undefined;
  }

  #layOut({ recordInts }: ObjectRecords): void {
    const { changes } = this.world.transforms;
    this.#members = [...this.#bySlot.values()];
    this.#palettes = this.#sharePalettes();
    let used = 0;
    for (const palette of this.#palettes) {
      palette.at = used;
      used += HEADER_WORDS + (palette.count + 1) * ROWS_SIZE;
    }
    for (const member of this.#members) {
      member.at = used;
      used += member.words;
      recordInts[member.slot * RECORD_WORDS + PALETTE_WORD] = member.palette.at / 4;
      recordInts[member.slot * RECORD_WORDS + MORPH_WORD] = member.at / 4;
      changes[member.slot] |= UNSEEN;
    }
    if (used > this.rows.length) this.rows = new Float32Array(Math.ceil(used * 0.375) * 4);
    for (const { at, count } of this.#palettes) {
      this.rows[at] = count;
      this.rows.set(IDENTITY_ROWS, at + HEADER_WORDS + count * ROWS_SIZE);
    }
    this.used = used;
    this.#laidOut = true;
  }

  /** Gives each member its palette, keeping those that still fit. */
  #sharePalettes(): Palette[] {
    const { world } = this;
    const shared = new Map<object, Palette[]>();
    for (const member of this.#members) {
      const { skin, shape, slot } = member;
      const { bones = NO_BONES } = member.instance.material;
      const space = (member.space = world.transforms.parents[slot]);
      const own = shape.skinned ? bones : NO_BONES;
      const fits = (one: Palette | undefined): boolean =>
        skin
          ? one instanceof SkinPalette && one.space === space
          : one instanceof MaterialPalette && one.fits(own);
      const known = shared.get(skin ?? own) ?? [];
      const found = known.find(fits);
      if (found) member.palette = found;
      else {
        if (!fits(member.palette)) {
          member.palette = skin
            ? new SkinPalette(skin, space, world, this.#work)
            : new MaterialPalette(own);
        }
        shared.set(skin ?? own, [...known, member.palette]);
      }
      member.influences = bones.influences;
    }
    return [...shared.values()].flat();
  }
}
