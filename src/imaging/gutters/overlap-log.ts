import type { ChartSets } from './chart-sets.js';
import type { UvOverlaps } from './gutter-maps.js';

const MOST_PAIRS = 100;

/** Counts the texels that are covered twice, and lists the faces that do it. */
export class OverlapLog {
  readonly #pairs = new Map<string, [number, number]>();
  readonly #texelCount: number;
  readonly #charts: ChartSets;
  /** 0 for a texel not yet counted. Otherwise a later texel, with only counted ones between. */
  #jumps: Int32Array | undefined;
  #texels = 0;
  #truncated = false;
  #lastOwner = -1;
  #lastOther = -1;

  constructor(texelCount: number, charts: ChartSets) {
    this.#texelCount = texelCount;
    this.#charts = charts;
  }

  /** Notes an overlap, and gives the next texel that is worth a visit. */
  add(texel: number, owner: number, other: number): number {
    const jumps = (this.#jumps ??= new Int32Array(this.#texelCount + 1));
    if (jumps[texel] === 0) {
      jumps[texel] = texel + 1;
      this.#texels++;
    }
    if (owner !== this.#lastOwner || other !== this.#lastOther) this.#addPair(owner, other);
    if (!this.#truncated) return texel + 1;
    // With the list full, counted texels hold no news, so a deep stack of faces costs little.
    let next = texel;
    for (; jumps[next] !== 0; next = jumps[next]) jumps[next] = jumps[jumps[next]] || jumps[next];
    return next;
  }

  report(): UvOverlaps {
    return { texels: this.#texels, pairs: [...this.#pairs.values()], truncated: this.#truncated };
  }

  #addPair(owner: number, other: number): void {
    this.#lastOwner = owner;
    this.#lastOther = other;
    this.#charts.join(owner, other);
    if (this.#truncated) return;
    const key = `${owner} ${other}`;
    if (this.#pairs.size < MOST_PAIRS) this.#pairs.set(key, [owner, other]);
    else this.#truncated = !this.#pairs.has(key);
  }
}
