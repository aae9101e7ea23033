// Precomputed radiance transfer as plain data. It loads no container, and needs no DOM or device.

export { MortiseError } from './errors/mortise-error.js';
export type { CompressedTransfer, ShLight, TexelLayout, Transfer } from './radiance/transfer.js';

// Spherical harmonics
export { shAdd, shDot, shScale } from './radiance/harmonics/arithmetic.js';
export { shEvaluate } from './radiance/harmonics/evaluate.js';
export { shFromCube } from './radiance/harmonics/from-cube.js';
export { shFromPanorama } from './radiance/harmonics/from-panorama.js';
export type { ShProjectOptions } from './radiance/harmonics/light-rows.js';
export {
  shConeLight,
  shDirectionalLight,
  shHemisphereLight,
  shSphereLight,
  type ShConeLightOptions,
  type ShDirectionalLightOptions,
  type ShHemisphereLightOptions,
  type ShLightOptions,
  type ShSphereLightOptions,
} from './radiance/harmonics/lights.js';
export { shRotate } from './radiance/harmonics/rotate.js';
export { shWindow, type ShWindowOptions } from './radiance/harmonics/window.js';

// Compression and superclusters
export { clusterConstants } from './radiance/compression/cluster-constants.js';
export {
  compressTransfer,
  type CompressOptions,
} from './radiance/compression/compress-transfer.js';
export { compressionRatio } from './radiance/compression/compression-ratio.js';
export { decompressTransfer } from './radiance/compression/decompress-transfer.js';
export {
  groupClusters,
  type ClusterGrouping,
  type GroupClustersOptions,
} from './radiance/superclusters/group-clusters.js';
export { splitByGroup, type GroupMesh } from './radiance/superclusters/split-by-group.js';

// The simulator
export { simulateTransfer } from './hosts/threads/simulate-transfer.js';
export type {
  SimulateOptions,
  SimulationProgress,
  TexelOptions,
} from './radiance/simulation/simulate-options.js';
export type {
  SimulatedSurface,
  TransferMaterial,
  TransferSurface,
} from './radiance/simulation/surface.js';
