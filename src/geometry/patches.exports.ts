export type { PatchBasis } from './patches/bases.js';
export {
  createDisplacement,
  type Displacement,
  type DisplacementOptions,
} from './patches/create-displacement.js';
export { createNPatches, type NPatchOptions } from './patches/create-n-patches.js';
export { createPatchGrid, type PatchGridOptions } from './patches/create-patch-grid.js';
export { createRectPatches, type RectPatchOptions } from './patches/create-rect-patches.js';
export {
  createTrianglePatches,
  type TrianglePatchOptions,
} from './patches/create-triangle-patches.js';
export type { AdaptiveDetail, PatchDetail, UniformDetail } from './patches/levels.js';
export type { PatchControls, PatchDegree, PatchMesh } from './patches/patch-mesh.js';
export { tessellate, type TessellateOptions } from './patches/tessellate.js';
export { tessellationSize, type TessellationSize } from './patches/tessellation-size.js';
export { Tessellator, type TessellatorOptions } from './patches/tessellator.js';
