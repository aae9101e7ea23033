import type { GpuResource } from './device.js';

/** A picture on the GPU. */
export interface Texture {
  readonly label: string;
  readonly width: number;
  readonly height: number;
  /** The number of mip levels. */
  readonly levels: number;
  /** `'2d'` if absent. */
  readonly dimension?: GPUTextureViewDimension;
  /** Changes when it is drawn anew, for what was made from it to follow. */
  readonly revision?: number;
  readonly format: GPUTextureFormat;
  readonly resource: GpuResource<GPUTexture>;
  /** A view of every level, for a bind group. */
  readonly view: GpuResource<GPUTextureView>;
}
