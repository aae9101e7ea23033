import { MortiseError } from '../../errors/mortise-error.js';
import type { ResourceContext, TrackedResource } from './tracked-resource.js';

/** The resources on one device after another, and when it is safe to destroy them. */
export class ResourcePool implements ResourceContext {
  readonly made = new Set<TrackedResource<object>>();
  making: TrackedResource<object> | undefined;
  #openEncoders = 0;
  readonly #retired: object[] = [];
  #abandoning = false;

  constructor(private device: GPUDevice | undefined) {}

  get gpu(): GPUDevice {
    if (this.device) return this.device;
    throw new MortiseError('disposed', 'The GPU was used after its engine had been disposed.');
  }

  encoderOpened(): void {
    this.#openEncoders++;
  }

  encoderSubmitted(): void {
    if (this.#openEncoders > 0 && --this.#openEncoders === 0) this.#destroyRetired();
  }

  destroy(object: object): void {
    if (this.#abandoning) return;
    this.#retired.push(object);
    if (this.#openEncoders === 0) this.#destroyRetired();
  }

  /** Forgets every object of a lost device, untouched. They are made anew on `device` when used. */
  moveTo(device: GPUDevice): void {
    this.device = device;
    this.#openEncoders = this.#retired.length = 0;
    this.#abandoning = true;
    for (const resource of [...this.made]) resource.invalidate();
    this.#abandoning = false;
  }

  dispose(): void {
    this.#openEncoders = 0;
    this.#destroyRetired();
    for (const resource of [...this.made]) resource.dispose();
    this.device = undefined;
  }

  #destroyRetired(): void {
    for (let object = this.#retired.pop(); object; object = this.#retired.pop()) {
      (object as { destroy?(): void }).destroy?.();
    }
  }
}
