export { findAdjacency } from './find-adjacency.js';
export type { ToleranceOptions } from './find-places.js';
export { mergeMeshes, type MergedMesh, type MergeOptions } from './merge-meshes.js';
export { remapMesh, type RemapOptions } from './remap-mesh.js';
export { splitByMaterial, type MeshSubset } from './split-by-material.js';
export { weldVertices, type WeldOptions } from './weld-vertices.js';
