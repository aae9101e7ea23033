export {
  createProgressiveMesh,
  type ProgressiveMeshOptions,
} from './progressive/create-progressive-mesh.js';
export {
  blendGeomorph,
  createGeomorph,
  type Geomorph,
  type GeomorphOptions,
} from './progressive/geomorph.js';
export type { Detail } from './progressive/levels.js';
export { ProgressiveMesh, type TrimRange } from './progressive/progressive-mesh.js';
export {
  simplifyMesh,
  type SimplifiedMesh,
  type SimplifyOptions,
} from './progressive/simplify-mesh.js';
export type { AttributeWeights, WeightOptions } from './progressive/simplify-options.js';
