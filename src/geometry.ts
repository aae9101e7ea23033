export type { Bounds, MeshAttributes, MeshData } from './geometry/mesh-data.js';
