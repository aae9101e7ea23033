import { MortiseError } from '../../errors/mortise-error.js';
import type { GpuResource, ResourceInfo } from '../../interfaces/device.js';

/** What resources share with the device that they are on. */
export interface ResourceContext {
  readonly gpu: GPUDevice;
  /** The resources whose objects exist. */
  readonly made: Set<TrackedResource<object>>;
  /** The resource whose `make` is running. */
  making: TrackedResource<object> | undefined;
  destroy(object: object): void;
}

export class TrackedResource<T extends object> implements GpuResource<T> {
  #object: T | undefined;
  #sources: TrackedResource<object>[] = [];
  #dependents: Set<TrackedResource<object>> | undefined;

  constructor(
    private readonly context: ResourceContext,
    readonly label: string,
    private make: ((gpu: GPUDevice, label: string) => T) | undefined,
    private readonly onFreed?: () => void,
  ) {}

  get kind(): ResourceInfo['kind'] {
    const object = this.#object ?? {};
    return 'mapAsync' in object ? 'buffer' : 'createView' in object ? 'texture' : 'other';
  }

  get disposed(): boolean {
    return !this.make;
  }

  get current(): T {
    const object = this.#object ?? this.#build();
    const reader = this.context.making;
    if (reader) {
      (this.#dependents ??= new Set()).add(reader);
      reader.#sources.push(this);
    }
    return object;
  }

  prepare(): void {
    if (!this.#object) this.#build();
  }

  invalidate(): void {
    const object = this.#object;
    if (!object) return;
    this.#object = undefined;
    this.context.made.delete(this);
    this.#leaveSources();
    for (const dependent of this.#dependents ?? []) dependent.invalidate();
    this.context.destroy(object);
    this.onFreed?.();
  }

  dispose(): void {
    this.make = undefined;
    this.invalidate();
  }

  #build(): T {
    const { context, make, label } = this;
    if (!make) throw new MortiseError('disposed', `"${label}" was used after it had been freed.`);
    const outer = context.making;
    context.making = this;
    try {
      this.#object = make(context.gpu, label);
    } catch (error) {
      this.#leaveSources();
      throw error;
    } finally {
      context.making = outer;
    }
    if ('label' in this.#object && this.#object.label === '') this.#object.label = label;
    context.made.add(this);
    return this.#object;
  }

  #leaveSources(): void {
    for (const source of this.#sources) source.#dependents?.delete(this);
    this.#sources = [];
  }
}
