import type { GpuSource } from '../../interfaces/gpu-source.js';

const FEATURES = [
  'texture-compression-bc',
  'texture-compression-bc-sliced-3d',
  'texture-compression-etc2',
  'texture-compression-astc',
  'texture-compression-astc-sliced-3d',
  'float32-filterable',
] as GPUFeatureName[];

/** Asks for the optional features that let a device take textures as their files have them. */
export function withTextureFeatures(source: GpuSource): GpuSource {
  return { open: (wanted = []) => source.open([...wanted, ...FEATURES]) };
}
