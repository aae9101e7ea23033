import { checkLimit, type Limits } from '../errors/file-limits.js';

/** Running totals of what one file, and those that it names, ask for. */
export class Tally {
  readonly #totals = new Map<string, number>();

  constructor(readonly limits: Limits) {}

  /** @param what What is counted, as `checkLimit` takes it. Each has a total of its own. */
  add(limit: keyof Limits, amount: number, what: string): void {
    const total = (this.#totals.get(what) ?? 0) + amount;
    this.#totals.set(what, total);
    checkLimit(this.limits, limit, total, what);
  }
}
