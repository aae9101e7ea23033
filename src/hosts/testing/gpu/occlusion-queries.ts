import type { DeviceState } from './device-state.js';
import { fail } from './misuse.js';
import { MockQuerySet } from './mock-query-set.js';

/** The occlusion queries of one render pass. They do not nest, and each index is used once. */
export class OcclusionQueries {
  readonly #used = new Set<number>();
  #querySet: MockQuerySet | undefined;
  #open: number | undefined;

  attach(owner: DeviceState, given: GPUQuerySet): MockQuerySet {
    this.#querySet = owner.accept(given, MockQuerySet);
    this.#querySet.requireType('occlusion');
    return this.#querySet;
  }

  begin(index: number): void {
    if (!this.#querySet) fail('the pass has no occlusionQuerySet');
    this.#querySet.requireIndex(index);
    this.requireNoneOpen();
    if (this.#used.has(index)) fail(`query ${index} was already used in this pass`);
    this.#used.add(index);
    this.#open = index;
  }

  end(): void {
    if (this.#open === undefined) fail('no occlusion query is open');
    this.#open = undefined;
  }

  requireNoneOpen(): void {
    if (this.#open !== undefined) fail(`occlusion query ${this.#open} is still open`);
  }
}
