import type { DeviceState } from './device-state.js';
import { fail } from './misuse.js';

/** Anything that a device creates. As in WebGPU, a bad descriptor gives an invalid object. */
export abstract class MockObject {
  abstract readonly __brand: string;
  label: string;
  valid = true;
  // Private, so that a failed assertion prints this object and not the whole device.
  readonly #owner: DeviceState;

  constructor(owner: DeviceState, descriptor: GPUObjectDescriptorBase = {}) {
    this.#owner = owner;
    this.label = descriptor.label ?? '';
  }

  get owner(): DeviceState {
    return this.#owner;
  }

  /** How messages name this object. */
  get title(): string {
    return this.label ? `${this.__brand} "${this.label}"` : `unlabelled ${this.__brand}`;
  }

  requireValid(): void {
    if (!this.valid) fail(`${this.title} is invalid because of an earlier error`);
  }

  protected validate(check: () => void): void {
    this.valid = this.owner.attempt(`Creating ${this.title}`, check);
  }
}
