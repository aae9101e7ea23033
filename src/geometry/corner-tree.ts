const LEAF_SIZE = 8;

/** Some of a polygon's corners, in boxes around runs of them, to find those in a triangle quickly. */
export class CornerTree {
  /** A power of two. Node 1 is the root, and the children of node n are 2n and 2n + 1. */
  readonly #firstLeaf: number;
  readonly #boxes: ({ left: number; right: number; low: number; high: number } | undefined)[];
  readonly #added: Uint8Array;

  constructor(
    private readonly xs: readonly number[],
    private readonly ys: readonly number[],
  ) {
    this.#firstLeaf = 2 ** Math.ceil(Math.log2(Math.ceil(xs.length / LEAF_SIZE)));
    this.#boxes = new Array<undefined>(this.#firstLeaf * 2);
    this.#added = new Uint8Array(xs.length);
  }

  add(corner: number): void {
    if (this.#added[corner]) return;
    this.#added[corner] = 1;
    const x = this.xs[corner];
    const y = this.ys[corner];
    for (let node = this.#firstLeaf + Math.floor(corner / LEAF_SIZE); node > 0; node >>= 1) {
      const box = (this.#boxes[node] ??= { left: x, right: x, low: y, high: y });
      box.left = Math.min(box.left, x);
      box.right = Math.max(box.right, x);
      box.low = Math.min(box.low, y);
      box.high = Math.max(box.high, y);
    }
  }

  /** Whether any added corner in or near a counter-clockwise triangle passes the test. */
  someNear(a: number, b: number, c: number, test: (corner: number) => boolean): boolean {
    const { xs, ys } = this;
    const search = (node: number): boolean => {
      const box = this.#boxes[node];
      if (!box) return false;
      const { left, right, low, high } = box;
      if (left > Math.max(xs[a], xs[b], xs[c]) || right < Math.min(xs[a], xs[b], xs[c])) {
        return false;
      }
      if (low > Math.max(ys[a], ys[b], ys[c]) || high < Math.min(ys[a], ys[b], ys[c])) return false;
      const isBeyond = (from: number, to: number): boolean => {
        const dx = xs[to] - xs[from];
        const dy = ys[to] - ys[from];
        return dx * ((dx > 0 ? high : low) - ys[from]) < dy * ((dy > 0 ? left : right) - xs[from]);
      };
      if (isBeyond(a, b) || isBeyond(b, c) || isBeyond(c, a)) return false;
      if (node < this.#firstLeaf) return search(node * 2) || search(node * 2 + 1);
      const first = (node - this.#firstLeaf) * LEAF_SIZE;
      for (let corner = first; corner < first + LEAF_SIZE; corner++) {
        if (this.#added[corner] && test(corner)) return true;
      }
      return false;
    };
    return search(1);
  }
}
