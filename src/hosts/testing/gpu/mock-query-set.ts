import { unsigned } from './arguments.js';
import type { DeviceState } from './device-state.js';
import { fail, requireBetween, requireSame } from './misuse.js';
import { MockObject } from './mock-object.js';

const mostQueries = 4096;

/** Nothing is drawn or timed, so every query resolves to 0. */
export class MockQuerySet extends MockObject implements GPUQuerySet {
  readonly __brand = 'GPUQuerySet';
  readonly type: GPUQueryType;
  readonly count: number;
  #destroyed = false;

  constructor(owner: DeviceState, descriptor: GPUQuerySetDescriptor) {
    super(owner, descriptor);
    this.type = descriptor.type;
    this.count = unsigned('count', descriptor.count);
    if (this.type === 'timestamp' && !owner.features.has('timestamp-query')) {
      throw new TypeError(`${this.title} needs the feature "timestamp-query".`);
    }
    this.validate(() => requireBetween('count', this.count, 0, mostQueries));
  }

  destroy(): undefined {
    this.#destroyed = true;
  }

  requireAvailable(): void {
    if (this.#destroyed) fail(`${this.title} is destroyed`);
  }

  requireType(type: GPUQueryType): void {
    requireSame(`the type of ${this.title}`, this.type, type);
  }

  requireIndex(index: number): void {
    requireBetween(`the index into ${this.title}`, index, 0, this.count - 1);
  }
}
