import { grown } from '../math/grown.js';
import {
  applyParent,
  IDENTITY_POSE,
  MATRIX_SIZE,
  POSE_SIZE,
  poseToMatrix,
} from '../math/transform.js';

export const NONE = -1;
const FIRST_CAPACITY = 64;

// What `changes` holds: the world matrix is out of date; the mesh table has yet to look; so have
// the skins.
const STALE = 1;
export const UNSEEN = 2;
export const UNSKINNED = 4;
const EDITED = 7;

/**
 * The transforms and hierarchy of a scene, in typed arrays indexed by slot. A world matrix is
 * recomputed only when asked for after a change.
 */
export class TransformStore {
  /** Doubles, so that a position reads back exactly as it was set. */
  poses = new Float64Array(FIRST_CAPACITY * POSE_SIZE);
  matrices = new Float32Array(FIRST_CAPACITY * MATRIX_SIZE);
  /** It holds for descendants too only after `settle`. */
  changes = new Uint8Array(FIRST_CAPACITY);
  parents = new Int32Array(FIRST_CAPACITY);
  #lastChildren = new Int32Array(FIRST_CAPACITY);
  #olderSiblings = new Int32Array(FIRST_CAPACITY);
  #youngerSiblings = new Int32Array(FIRST_CAPACITY);
  /** Edited slots whose descendants have yet to be told. Telling them later keeps `edit` tiny. */
  #edited = new Int32Array(FIRST_CAPACITY);
  #editedCount = 0;
  /** Work space, so that a hierarchy of any depth needs no recursion. */
  #stack = new Int32Array(FIRST_CAPACITY);
  readonly #freeSlots: number[] = [];
  #used = 0;

  allocate(): number {
    const slot = this.#freeSlots.pop() ?? this.#used++;
    if (slot === this.changes.length) this.#grow(slot * 2);
    this.poses.set(IDENTITY_POSE, slot * POSE_SIZE);
    this.changes[slot] = EDITED;
    this.parents[slot] = this.#lastChildren[slot] = NONE;
    return slot;
  }

  free(slot: number): void {
    this.#unlink(slot);
    while (this.hasChildren(slot)) this.setParent(this.#lastChildren[slot], NONE);
    this.#freeSlots.push(slot);
  }

  /** Notes that the slot's pose is about to change, and returns `poses`. */
  edit(slot: number): Float64Array {
    if (this.changes[slot] !== EDITED) this.#note(slot);
    return this.poses;
  }

  /** Marks the descendants of all that has been edited. */
  settle(): void {
    while (this.#editedCount > 0) this.#markDescendants(this.#edited[--this.#editedCount]);
  }

  /** Brings the slot's world matrix up to date, and returns its offset in `matrices`. */
  worldMatrix(slot: number): number {
    this.settle();
    const { matrices, changes } = this;
    const stack = this.#stack;
    const { parents } = this;
    let height = 0;
    for (let next = slot; next !== NONE && changes[next] & STALE; next = parents[next]) {
      stack[height++] = next;
    }
    while (height > 0) {
      const next = stack[--height];
      poseToMatrix(this.poses, next * POSE_SIZE, matrices, next * MATRIX_SIZE);
      if (parents[next] !== NONE) {
        applyParent(matrices, parents[next] * MATRIX_SIZE, next * MATRIX_SIZE);
      }
      changes[next] &= ~STALE;
    }
    return slot * MATRIX_SIZE;
  }

  hasChildren(slot: number): boolean {
    return this.#lastChildren[slot] !== NONE;
  }

  /** Oldest first. */
  childrenOf(slot: number): number[] {
    const children = [];
    for (let child = this.#lastChildren[slot]; child !== NONE; child = this.#olderSiblings[child]) {
      children.push(child);
    }
    return children.reverse();
  }

  /** Whether `slot` is `root` or one of its descendants. */
  isWithin(slot: number, root: number): boolean {
    if (!this.hasChildren(root)) return slot === root;
    while (slot !== NONE && slot !== root) slot = this.parents[slot];
    return slot === root;
  }

  setParent(slot: number, parent: number): void {
    this.#unlink(slot);
    this.edit(slot);
    if (parent === NONE) return;
    const older = this.#lastChildren[parent];
    this.parents[slot] = parent;
    this.#olderSiblings[slot] = older;
    this.#youngerSiblings[slot] = NONE;
    if (older !== NONE) this.#youngerSiblings[older] = slot;
    this.#lastChildren[parent] = slot;
  }

  #note(slot: number): void {
    this.changes[slot] = EDITED;
    if (this.#lastChildren[slot] !== NONE) this.#edited[this.#editedCount++] = slot;
  }

  #unlink(slot: number): void {
    const parent = this.parents[slot];
    if (parent === NONE) return;
    const older = this.#olderSiblings[slot];
    const younger = this.#youngerSiblings[slot];
    if (older !== NONE) this.#youngerSiblings[older] = younger;
    if (younger === NONE) this.#lastChildren[parent] = older;
    else this.#olderSiblings[younger] = older;
    this.parents[slot] = NONE;
  }

  #markDescendants(root: number): void {
    const stack = this.#stack;
    const { changes } = this;
    const lastChildren = this.#lastChildren;
    const olderSiblings = this.#olderSiblings;
    stack[0] = root;
    for (let height = 1; height > 0;) {
      for (
        let child = lastChildren[stack[--height]];
        child !== NONE;
        child = olderSiblings[child]
      ) {
        if (changes[child] !== EDITED) stack[height++] = child;
        changes[child] = EDITED;
      }
    }
  }

  #grow(capacity: number): void {
    this.poses = grown(this.poses, capacity * POSE_SIZE);
    this.matrices = grown(this.matrices, capacity * MATRIX_SIZE);
    this.changes = grown(this.changes, capacity);
    this.parents = grown(this.parents, capacity);
    this.#lastChildren = grown(this.#lastChildren, capacity);
    this.#olderSiblings = grown(this.#olderSiblings, capacity);
    this.#youngerSiblings = grown(this.#youngerSiblings, capacity);
    this.#edited = grown(this.#edited, capacity);
    this.#stack = new Int32Array(capacity);
  }
}
