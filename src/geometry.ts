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
  type ScreenRectangle,
  type Sphere,
} from './geometry/frustum.js';
export { generateNormals, type NormalOptions } from './geometry/generate-normals.js';
export { generateTangents, type TangentOptions } from './geometry/generate-tangents.js';
export type { Bounds, MeshAttributes, MeshData } from './geometry/mesh-data.js';
export {
  partitionByPalette,
  type BoneCombination,
  type PaletteOptions,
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
export { unproject } from './math/unproject.js';
export type { Viewport } from './math/viewport.js';
export type { RemappedMesh } from './geometry/remapped-mesh.js';
export * from './geometry/basics.exports.js';
export * from './geometry/progressive.exports.js';
export * from './geometry/patches.exports.js';
export * from './geometry/terrain.exports.js';
