import type { ReplayData } from './replay-file.js';
import { isArrival, type Arrival } from './tape-events.js';

/** What stands between a replay and its next frame. */
export type Holdup =
  /** Something has just been handed over, and what follows from it must run first. */
  | { readonly reason: 'delivered' }
  /** The game has begun the work, or has yet to. */
  | { readonly reason: 'loading' | 'unasked'; readonly key: string };

type Proceed = (arrival?: Arrival) => void;

/** Holds back the ends of asynchronous work in a replay, each until its recorded frame. */
export class Arrivals {
  readonly begun = new Set<string>();
  readonly #queue: { frame: number; what: Arrival }[];
  readonly #known: Set<string>;
  readonly #beforeFirstFrame: Map<string, Arrival>;
  readonly #held = new Map<string, Proceed>();
  #next = 0;

  constructor({ events, unfinished }: ReplayData) {
    const queue = events.flatMap(({ frame, what }) => (isArrival(what) ? { frame, what } : []));
    const early = queue.filter(({ frame }) => frame === 1);
    this.#queue = queue;
    this.#known = new Set([...unfinished, ...queue.map(({ what }) => what.key)]);
    this.#beforeFirstFrame = new Map(early.map(({ what }) => [what.key, what]));
  }

  knows(key: string): boolean {
    return this.#known.has(key);
  }

  hold(key: string, proceed: Proceed): void {
    const early = this.#beforeFirstFrame.get(key);
    // `createEngine` may be waiting for these, and until it is done nothing calls `deliver`.
    this.#held.set(key, early ? () => undefined : proceed);
    if (early) proceed(early);
  }

  /** Hands over the next that is due before `frame`. With none left, it gives undefined. */
  deliver(frame: number): Holdup | undefined {
    const due = this.#queue.at(this.#next);
    if (!due || due.frame > frame) return undefined;
    const { key } = due.what;
    const proceed = this.#held.get(key);
    if (!proceed) return { reason: this.begun.has(key) ? 'loading' : 'unasked', key };
    this.#held.delete(key);
    this.#next++;
    proceed(due.what);
    return { reason: 'delivered' };
  }

  /** Lets go of all that is held, so that a scene which never took over is disposed. */
  release(): void {
    for (const proceed of this.#held.values()) proceed();
    this.#held.clear();
  }
}
