import type { MeshData } from './mesh-data.js';

/** What an operation that adds, drops or reorders faces or vertices gives. */
export interface RemappedMesh {
  readonly mesh: MeshData;
  /** For each new face and vertex, the old one. */
  readonly faceRemap: Uint32Array;
  readonly vertexRemap: Uint32Array;
}
