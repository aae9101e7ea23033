import { token } from '../wiring/token.js';

/** The device that a `GpuSource` gives. */
export interface OpenedGpu {
  readonly device: GPUDevice;
  readonly adapter: GPUAdapterInfo;
  /** Whether the engine made the device, and so must destroy it. */
  readonly owned: boolean;
}

/** The host's way to a `GPUDevice`. It is asked at the start, and again after each loss. */
export interface GpuSource {
  /** @param wanted Features that modules would use, to turn on where the adapter has them. */
  open(wanted?: readonly GPUFeatureName[]): Promise<OpenedGpu>;
}

export const GpuSource = token<GpuSource>('GpuSource');
