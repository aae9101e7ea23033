export { MortiseError } from './errors/mortise-error.js';
export { checkMesh } from './geometry/check-mesh.js';
export { computeBounds, type BoundsOptions } from './geometry/compute-bounds.js';
export { createWireframe } from './geometry/create-wireframe.js';
export { deformMesh, type DeformOptions } from './geometry/deform-mesh.js';
export {
  classifyBox,
  classifySphere,
  frustumFromMatrix,
  frustumFromRectangle,
  type Containment,
  type Frustum,
  type Sphere,
} from './geometry/frustum.js';
export { generateNormals, type NormalOptions } from './geometry/generate-normals.js';
export { generateTangents, type TangentOptions } from './geometry/generate-tangents.js';
export type { Bounds, MeshAttributes, MeshData } from './geometry/mesh-data.js';
export {
  partitionByPalette,
  type BoneCombination,
  type PartitionOptions,
  type PartitionedMesh,
} from './geometry/partition-by-palette.js';
export { createBox, type BoxOptions } from './geometry/primitives/create-box.js';
export { createCapsule, type CapsuleOptions } from './geometry/primitives/create-capsule.js';
export { createCone, type ConeOptions } from './geometry/primitives/create-cone.js';
export { createCylinder, type CylinderOptions } from './geometry/primitives/create-cylinder.js';
export { createIcosphere, type IcosphereOptions } from './geometry/primitives/create-icosphere.js';
export { createPlane, type PlaneOptions } from './geometry/primitives/create-plane.js';
export { createSphere, type SphereOptions } from './geometry/primitives/create-sphere.js';
export { createTorus, type TorusOptions } from './geometry/primitives/create-torus.js';
export { buildBvh, type Bvh } from './geometry/rays/build-bvh.js';
export { intersectBox } from './geometry/rays/intersect-box.js';
export {
  createMeshHit,
  hitsMesh,
  intersectMesh,
  type MeshHit,
  type MeshRay,
} from './geometry/rays/intersect-mesh.js';
export { intersectPlane, type Plane } from './geometry/rays/intersect-plane.js';
export { intersectSphere } from './geometry/rays/intersect-sphere.js';
export type { Ray } from './geometry/rays/ray.js';
export { screenRay, type ScreenRay } from './geometry/rays/screen-ray.js';
export { readVertices, type VertexAttribute, type VertexLayout } from './geometry/read-vertices.js';
export type { VertexFormat } from './geometry/vertex-formats.js';
export type { CameraView } from './math/camera-view.js';
export type {
  Handedness,
  Lens,
  OffCenterLens,
  OrthographicLens,
  PerspectiveLens,
} from './math/lens.js';
export { lookAt, type LookAtOptions } from './math/look-at.js';
export { project, type ProjectOptions } from './math/project.js';
export { projectionMatrix } from './math/projection-matrix.js';
export type { Rectangle } from './math/rectangle.js';
export { unproject } from './math/unproject.js';
export type { Viewport } from './math/viewport.js';
export type { RemappedMesh } from './geometry/remapped-mesh.js';

// Mesh tools
export {
  analyzeVertexCache,
  type VertexCacheOptions,
  type VertexCacheReport,
} from './geometry/analyze-vertex-cache.js';
export { cleanMesh, type CleanOptions } from './geometry/clean-mesh.js';
export { computeBoundingSphere } from './geometry/compute-bounding-sphere.js';
export { findAdjacency } from './geometry/find-adjacency.js';
export type { ToleranceOptions } from './geometry/find-places.js';
export { mergeMeshes, type MergedMesh, type MergeOptions } from './geometry/merge-meshes.js';
export { optimizeMesh } from './geometry/optimize-mesh.js';
export { remapMesh, type RemapMeshOptions } from './geometry/remap-mesh.js';
export { splitByMaterial, type MeshSubset } from './geometry/split-by-material.js';
export { splitMesh, type MeshPiece, type SplitOptions } from './geometry/split-mesh.js';
export { validateMesh, type MeshReport } from './geometry/validate-mesh.js';
export { weldVertices, type WeldOptions } from './geometry/weld-vertices.js';

// Progressive meshes
export {
  createProgressiveMesh,
  type ProgressiveMeshOptions,
} from './geometry/progressive/create-progressive-mesh.js';
export {
  blendGeomorph,
  createGeomorph,
  type Geomorph,
  type GeomorphOptions,
} from './geometry/progressive/geomorph.js';
export type { CollapseSequence } from './geometry/progressive/collapse-sequence.js';
export type { Detail } from './geometry/progressive/levels.js';
export { ProgressiveMesh, type TrimRange } from './geometry/progressive/progressive-mesh.js';
export {
  simplifyMesh,
  type SimplifiedMesh,
  type SimplifyOptions,
} from './geometry/progressive/simplify-mesh.js';
export type { AttributeWeights, WeightOptions } from './geometry/progressive/simplify-options.js';
export type { LimitOptions } from './formats/limit-options.js';
export { decodeProgressiveMesh } from './formats/progressive/decode-progressive-mesh.js';
export { encodeProgressiveMesh } from './formats/progressive/encode-progressive-mesh.js';

// Patches
export type { PatchBasis } from './geometry/patches/bases.js';
export {
  createDisplacement,
  type Displacement,
  type DisplacementOptions,
} from './geometry/patches/create-displacement.js';
export { createNPatches, type NPatchOptions } from './geometry/patches/create-n-patches.js';
export { createPatchGrid, type PatchGridOptions } from './geometry/patches/create-patch-grid.js';
export {
  createRectPatches,
  type RectPatchOptions,
} from './geometry/patches/create-rect-patches.js';
export {
  createTrianglePatches,
  type TrianglePatchOptions,
} from './geometry/patches/create-triangle-patches.js';
export type { AdaptiveDetail, PatchDetail, UniformDetail } from './geometry/patches/levels.js';
export type { PatchControls, PatchDegree, PatchMesh } from './geometry/patches/patch-mesh.js';
export { tessellate, type TessellateOptions } from './geometry/patches/tessellate.js';
export { tessellationSize, type TessellationSize } from './geometry/patches/tessellation-size.js';
export { Tessellator, type TessellatorOptions } from './geometry/patches/tessellator.js';

// Terrain
export { createChunkMesh, type ChunkMeshOptions } from './geometry/terrain/create-chunk-mesh.js';
export { HeightField, type HeightFieldOptions } from './geometry/terrain/height-field.js';
export {
  createHeightFieldHit,
  intersectHeightField,
  type HeightFieldHit,
} from './geometry/terrain/intersect-height-field.js';
export type { HeightGrid } from './geometry/terrain/read-heights.js';
export type { TerrainChunk } from './geometry/terrain/terrain-chunk.js';
export {
  TerrainChunks,
  type ChunkJudge,
  type TerrainChunksOptions,
} from './geometry/terrain/terrain-chunks.js';
