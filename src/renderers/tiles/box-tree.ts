import { Box } from './box.js';
import type { Easel } from './easel.js';

interface Branch {
  readonly box: Box;
  /** A leaf's place in the list; -1 for a branch with `halves`. */
  readonly index: number;
  readonly halves: readonly Branch[];
}

function grow(boxes: readonly Box[], indices: number[]): Branch {
  if (indices.length === 1) return { box: boxes[indices[0]], index: indices[0], halves: [] };
  const box = new Box();
  for (const index of indices) {
    box.hold(boxes[index].left, boxes[index].top, 0, 0);
    box.hold(boxes[index].right, boxes[index].bottom, 0, 0);
  }
  const side = box.right - box.left > box.bottom - box.top ? 'left' : 'top';
  indices.sort((a, b) => boxes[a][side] - boxes[b][side]);
  const second = indices.splice(indices.length >> 1);
  return { box, index: -1, halves: [grow(boxes, indices), grow(boxes, second)] };
}

/** Finds which of many fixed boxes are in view, and gives them in their first order. */
export class BoxTree {
  readonly #root: Branch | undefined;
  /** A bit for each box that was found, and the words that have one. */
  readonly #found: Int32Array;
  #word = 0;
  #lastWord = -1;

  constructor(boxes: readonly Box[]) {
    this.#root = boxes.length > 0 ? grow(boxes, [...boxes.keys()]) : undefined;
    this.#found = new Int32Array((boxes.length + 31) >> 5);
  }

  search(easel: Easel): void {
    // A draw that threw may have left some.
    while (this.next() >= 0);
    this.#word = this.#found.length;
    this.#lastWord = -1;
    if (this.#root) this.#visit(this.#root, easel);
  }

  /** The index of the next box that `search` found, or -1. */
  next(): number {
    for (; this.#word <= this.#lastWord; this.#word++) {
      const bits = this.#found[this.#word];
      if (bits === 0) continue;
      this.#found[this.#word] = bits & (bits - 1);
      return this.#word * 32 + 31 - Math.clz32(bits & -bits);
    }
    return -1;
  }

  #visit(branch: Branch, easel: Easel): void {
    const { box, sight } = easel;
    box.left = branch.box.left + easel.x;
    box.right = branch.box.right + easel.x;
    box.top = branch.box.top + easel.y;
    box.bottom = branch.box.bottom + easel.y;
    if (!sight.sweep(box) || sight.from >= 0 || sight.to <= 0) return;
    const { index } = branch;
    if (index < 0) {
      this.#visit(branch.halves[0], easel);
      return this.#visit(branch.halves[1], easel);
    }
    this.#found[index >> 5] |= 1 << index;
    this.#word = Math.min(this.#word, index >> 5);
    this.#lastWord = Math.max(this.#lastWord, index >> 5);
  }
}
