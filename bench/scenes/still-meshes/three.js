// One ordinary Mesh for each object, marked as static, with frustum culling.
import { placeMeshes } from '../meshes/three-stage.js';
import { startTurning } from './three-turning.js';

export const setUp = (canvas) => startTurning(canvas, addMeshes);

function addMeshes({ scene, createMesh }, objects) {
  const meshes = Array.from(objects.shape, (_, i) => createMesh(objects, i));
  placeMeshes(meshes, objects);
  for (const mesh of meshes) {
    mesh.updateMatrix();
    mesh.matrixAutoUpdate = false;
    mesh.static = true;
    scene.add(mesh);
  }
}
