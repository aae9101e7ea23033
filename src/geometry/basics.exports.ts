export {
  analyzeVertexCache,
  type VertexCacheOptions,
  type VertexCacheReport,
} from './analyze-vertex-cache.js';
export { cleanMesh, type CleanOptions } from './clean-mesh.js';
export { computeBoundingSphere } from './compute-bounding-sphere.js';
export { findAdjacency } from './find-adjacency.js';
export type { ToleranceOptions } from './find-places.js';
export { mergeMeshes, type MergedMesh, type MergeOptions } from './merge-meshes.js';
export { optimizeMesh } from './optimize-mesh.js';
export { remapMesh, type RemapOptions } from './remap-mesh.js';
export { splitByMaterial, type MeshSubset } from './split-by-material.js';
export { splitMesh, type MeshPiece, type SplitOptions } from './split-mesh.js';
export { validateMesh, type MeshReport } from './validate-mesh.js';
export { weldVertices, type WeldOptions } from './weld-vertices.js';
