import { token } from '../wiring/token.js';
import type { Signal } from './signal.js';

/**
 * A WebGPU object together with the way to make it. Hold this rather than the object, and the
 * object comes back by itself after a device loss.
 */
export interface GpuResource<T> {
  readonly label: string;
  readonly disposed: boolean;
  /** The object, made now if need be. Read it at each use; do not keep it across frames. */
  readonly current: T;
  /** Makes the object now, so that its first use need not. */
  prepare(): void;
  /** Frees the object, and all that were made from it. They are made again at their next use. */
  invalidate(): void;
  /** Frees the object for good. Reading `current` is then an error. */
  dispose(): void;
}

/** One entry of `Device.resources`. */
export interface ResourceInfo {
  readonly label: string;
  readonly kind: 'buffer' | 'texture' | 'other';
}

/**
 * The `GPUDevice`, and the lifetime of what is made on it.
 *
 * @example
 * const buffer = device.create('counts', (gpu, label) =>
 *   gpu.createBuffer({ label, size: 256, usage: BufferUsage.STORAGE }),
 * );
 */
export interface Device {
  /** The current device. A loss replaces it. */
  readonly gpu: GPUDevice;
  readonly adapter: GPUAdapterInfo;
  readonly limits: GPUSupportedLimits;
  readonly features: GPUSupportedFeatures;

  /** Unless it is `'ready'`, the game updates but draws nothing. `'lost'` means no recovery is under way. */
  readonly state: 'ready' | 'recovering' | 'lost';
  /** Fires when `state` changes. */
  readonly changed: Signal;
  /** Resolves when the device is ready: joins the recovery under way, or tries anew. */
  recover(): Promise<void>;

  /**
   * Describes a resource. `make` runs at first use, and again after each loss or `invalidate`, so
   * it must also upload any contents. Whichever resources it reads become its sources: when one of
   * them is freed, so is this. `onFreed` hears of that, for a cache to drop its entry.
   *
   * @example
   * const uniforms = device.create('sky', (gpu, label) =>
   *   gpu.createBuffer({ label, size: 16, usage: BufferUsage.UNIFORM | BufferUsage.COPY_DST }));
   */
  create<T extends object>(
    label: string,
    make: (gpu: GPUDevice, label: string) => T,
    onFreed?: () => void,
  ): GpuResource<T>;
  /** The resources that exist on the GPU now. */
  resources(): ResourceInfo[];

  /** Starts an encoder. Until it is submitted, freed resources stay alive for it. */
  beginCommands(label: string): GPUCommandEncoder;
  submit(encoder: GPUCommandEncoder): void;
}

export const Device = token<Device>('Device');
