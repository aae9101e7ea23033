export { createChunkMesh, type ChunkMeshOptions } from './terrain/create-chunk-mesh.js';
export { HeightField, type HeightFieldOptions } from './terrain/height-field.js';
export {
  createHeightFieldHit,
  intersectHeightField,
  type HeightFieldHit,
} from './terrain/intersect-height-field.js';
export type { HeightGrid } from './terrain/read-heights.js';
export type { TerrainChunk } from './terrain/terrain-chunk.js';
export {
  TerrainChunks,
  type ChunkJudge,
  type TerrainChunksOptions,
} from './terrain/terrain-chunks.js';
