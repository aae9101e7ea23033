import { token } from '../wiring/token.js';

export interface OpenedGpu {
  readonly device: GPUDevice;
  readonly adapter: GPUAdapterInfo;
  /** Whether the engine made the device, and so must destroy it. */
  readonly owned: boolean;
}

/** The host's way to a `GPUDevice`. It is asked at the start, and again after each loss. */
export interface GpuSource {
  open(): Promise<OpenedGpu>;
}

export const GpuSource = token<GpuSource>('GpuSource');
