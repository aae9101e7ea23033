import type { Clock } from '../../interfaces/clock.js';
import { grown } from '../../math/grown.js';
import type { FrameData } from '../frame-data.js';
import { AMOUNT, FIRST, ORDER_WORDS } from './table-layout.js';

/** Times that differ by less than this are equal: a sum of steps is never exact. */
export const INSTANT = 1e-9;

interface Delayed {
  readonly order: Float32Array;
  left: number;
}

/** The births that a pool's emitters and bursts have asked for. One run makes them all. */
export class Orders {
  /** How many there are, and for how many particles. */
  count = 0;
  total = 0;
  /** The particles beyond the capacity, which the GPU is never asked for. */
  refused = 0;
  readonly #delayed: Delayed[] = [];
  #words = new Float32Array(ORDER_WORDS);

  constructor(private readonly capacity: number) {}

  get waiting(): boolean {
    return this.#delayed.length > 0;
  }

  /** Copies it. */
  add(order: Float32Array): void {
    const amount = Math.min(order[AMOUNT], this.capacity - this.total) | 0;
    this.refused += order[AMOUNT] - amount;
    if (amount === 0) return;
    const at = this.count++ * ORDER_WORDS;
    if (at === this.#words.length) this.#words = grown(this.#words, at * 2);
    this.#words.set(order, at);
    this.#words[at + AMOUNT] = this.total;
    this.total += amount;
  }

  addLater(order: Float32Array, seconds: number): void {
    this.#delayed.push({ order: order.slice(), left: seconds });
  }

  /** Adds those whose time comes in this update. */
  addDue(clock: Clock): void {
    const delayed = this.#delayed;
    let kept = 0;
    for (let at = 0; at < delayed.length; at++) {
      const one = delayed[at];
      one.order[FIRST] = one.left / clock.delta;
      one.left -= clock.delta;
      if (one.left < -INSTANT) this.add(one.order);
      else delayed[kept++] = one;
    }
    if (kept < delayed.length) delayed.length = kept;
  }

  /** Returns where they lie until the next submit. */
  write(data: FrameData): number {
    const words = this.#words;
    const length = this.count * ORDER_WORDS;
    const start = data.reserve(length, 1);
    const { floats } = data;
    for (let at = 0; at < length; at++) floats[start + at] = words[at];
    return start;
  }

  /** Forgets those of this update. */
  restart(): void {
    this.count = this.total = this.refused = 0;
  }

  clear(): void {
    this.restart();
    this.#delayed.length = 0;
  }
}
