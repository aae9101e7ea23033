// One ordinary mesh for each object. Babylon Lite uploads nothing for a still mesh and replays
// their recorded draws, but it culls none of them.
import { placeMeshes } from '../meshes/babylon-lite-stage.js';
import { startTurning } from './babylon-lite-turning.js';

export const setUp = (canvas) => startTurning(canvas, addMeshes);

function addMeshes({ addMesh }, objects) {
  const meshes = Array.from(objects.shape, (_, i) => addMesh(objects, i));
  placeMeshes(meshes, objects);
}
