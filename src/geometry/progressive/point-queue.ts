/** Points by cost, the cheapest first: a heap with four children a node, which halves its depth. */
export class PointQueue {
  size = 0;
  readonly #points: Int32Array;
  readonly #costs: Float32Array;
  /** Where each point is in the heap, or −1. */
  readonly #slots: Int32Array;

  constructor(pointCount: number) {
    this.#points = new Int32Array(pointCount);
    this.#costs = new Float32Array(pointCount);
    this.#slots = new Int32Array(pointCount).fill(-1);
  }

  get first(): number {
    return this.#points[0];
  }

  costOf(point: number): number {
    const slot = this.#slots[point];
    return slot < 0 ? Infinity : this.#costs[slot];
  }

  set(point: number, cost: number): void {
    const slot = this.#slots[point] < 0 ? this.size++ : this.#slots[point];
    this.#points[slot] = point;
    this.#costs[slot] = cost;
    this.#settle(slot);
  }

  remove(point: number): void {
    const slot = this.#slots[point];
    if (slot < 0) return;
    this.#slots[point] = -1;
    if (slot === --this.size) return;
    this.#points[slot] = this.#points[this.size];
    this.#costs[slot] = this.#costs[this.size];
    this.#settle(slot);
  }

  #settle(start: number): void {
    const points = this.#points;
    const costs = this.#costs;
    const slots = this.#slots;
    const point = points[start];
    const cost = costs[start];
    let slot = start;
    for (;;) {
      let other = (slot - 1) >> 2;
      if (slot > start || other < 0 || costs[other] <= cost) {
        other = slot * 4 + 1;
        if (slot < start || other >= this.size) break;
        for (let child = other + 1, end = Math.min(other + 4, this.size); child < end; child++) {
          if (costs[child] < costs[other]) other = child;
        }
        if (costs[other] >= cost) break;
      }
      points[slot] = points[other];
      costs[slot] = costs[other];
      slots[points[slot]] = slot;
      slot = other;
    }
    points[slot] = point;
    costs[slot] = cost;
    slots[point] = slot;
  }
}
