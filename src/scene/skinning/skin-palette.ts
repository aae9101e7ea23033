import { IDENTITY_ROWS, poseUnder, ROWS_SIZE, rowsTimesMatrix } from '../../math/affine-rows.js';
import { intoAxes } from '../../math/axes.js';
import { grown } from '../../math/grown.js';
import { MATRIX_SIZE, POSE_SIZE } from '../../math/transform.js';
import type { EntityWorld } from '../entity-world.js';
import type { SceneEntity } from '../scene-entity.js';
import { slotOf } from '../slot-of.js';
import { NONE, UNSKINNED } from '../transform-store.js';
import { exactWorldMatrix } from '../world-pose.js';
import type { Palette } from './palette.js';
import type { Skin } from './skin.js';

/** Work space that the skins of a scene share. */
export class BoneSpace {
  /** The first matrix is that of the skin's own space, and the second that of the world. */
  rows = Float64Array.of(...IDENTITY_ROWS, ...IDENTITY_ROWS);

  reserve(nodes: number): Float64Array {
    const length = (nodes + 2) * ROWS_SIZE;
    if (this.rows.length < length) this.rows = grown(this.rows, length);
    return this.rows;
  }
}

const IN_SPACE = 0;
const IN_WORLD = ROWS_SIZE;
/** For each node: its slot, its parent's slot, and where its parent's matrix is. */
const NODE_WORDS = 3;

/** Follows the entities of a `Skin`, by their local poses alone, so that no world matrix is needed. */
export class SkinPalette implements Palette {
  readonly count: number;
  at = 0;
  written = false;
  /** The bones, and whatever lies between them and the space, parents first. */
  #nodes = new Int32Array(0);
  #entities: SceneEntity[] = [];
  /** Where each bone's matrix is, or `NONE` if its entity is gone. */
  #bones = new Int32Array(0);
  #reachesWorld = false;

  /** @param space The slot of the entity that bones are measured from, or `NONE`. */
  constructor(
    readonly skin: Skin,
    readonly space: number,
    private readonly world: EntityWorld,
    private readonly work: BoneSpace,
  ) {
    this.count = skin.bones.length;
    this.#link();
  }

  changed(): boolean {
    const { changes } = this.world.transforms;
    const nodes = this.#nodes;
    for (let at = 0; at < nodes.length; at += NODE_WORDS) {
      if (changes[nodes[at]] & UNSKINNED) return true;
    }
    return this.#reachesWorld;
  }

  /** Call once every palette has been asked, since they may share bones. */
  markSeen(): void {
    const { changes } = this.world.transforms;
    const nodes = this.#nodes;
    for (let at = 0; at < nodes.length; at += NODE_WORDS) changes[nodes[at]] &= ~UNSKINNED;
  }

  write(out: Float32Array, to: number): void {
    if (!this.#linked()) this.#link();
    const nodes = this.#nodes;
    const bones = this.#bones;
    const { poses } = this.world.transforms;
    const rows = this.work.reserve(nodes.length / NODE_WORDS);
    if (this.#reachesWorld) this.#undoSpace(rows);
    for (let at = 0, own = 2 * ROWS_SIZE; at < nodes.length; at += NODE_WORDS, own += ROWS_SIZE) {
      poseUnder(poses, nodes[at] * POSE_SIZE, rows, nodes[at + 2], own);
    }
    const { inverseBindMatrices } = this.skin;
    for (let bone = 0; bone < bones.length; bone++, to += ROWS_SIZE) {
      if (bones[bone] === NONE) out.set(IDENTITY_ROWS, to);
      else rowsTimesMatrix(rows, bones[bone], inverseBindMatrices, bone * MATRIX_SIZE, out, to);
    }
  }

  #linked(): boolean {
    const { world } = this;
    const { parents } = world.transforms;
    const nodes = this.#nodes;
    for (let node = 0, at = 0; at < nodes.length; node++, at += NODE_WORDS) {
      if (parents[nodes[at]] !== nodes[at + 1] || world.at(nodes[at]) !== this.#entities[node]) {
        return false;
      }
    }
    return true;
  }

  #link(): void {
    const { world, space } = this;
    const { parents } = world.transforms;
    const places = new Map([
      [NONE, IN_WORLD],
      [space, IN_SPACE],
    ]);
    const nodes: number[] = [];
    this.#entities = [];
    this.#reachesWorld = false;
    this.#bones = Int32Array.from(this.skin.bones, (bone) => {
      const own = slotOf(world, bone);
      if (own === NONE) return NONE;
      const chain = [];
      for (let slot = own; !places.has(slot); slot = parents[slot]) chain.push(slot);
      for (const slot of chain.reverse()) {
        const parent = places.get(parents[slot]) ?? IN_SPACE;
        this.#reachesWorld ||= parent === IN_WORLD;
        places.set(slot, (this.#entities.push(world.at(slot)) + 1) * ROWS_SIZE);
        nodes.push(slot, parents[slot], parent);
      }
      return places.get(own) ?? NONE;
    });
    this.#nodes = Int32Array.from(nodes);
  }

  /** For bones that have left the space, as those of a rag doll do. */
  #undoSpace(rows: Float64Array): void {
    exactWorldMatrix(this.world.at(this.space), matrix);
    for (let column = 0; column < 4; column++) {
      for (let axis = 0; axis < 3; axis++) {
        vector[axis] = column < 3 ? +(axis === column) : -matrix[9 + axis];
      }
      intoAxes(matrix, vector);
      for (let axis = 0; axis < 3; axis++) rows[IN_WORLD + axis * 4 + column] = vector[axis];
    }
  }
}

const matrix = /* @__PURE__ */ new Float64Array(12);
const vector = /* @__PURE__ */ new Float64Array(3);
