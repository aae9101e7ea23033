// Thin instances for each shape and material, uploaded once and culled on the GPU.
import { enableThinInstanceGpuCulling } from '@babylonjs/lite';
import { createInstances } from '../meshes/instances.js';
import { startTurning } from './babylon-lite-turning.js';

export const setUp = (canvas) => startTurning(canvas, addBatches);

function addBatches({ addBatch }, objects) {
  const meshes = createInstances(objects).batches.map(addBatch);
  for (const mesh of meshes) enableThinInstanceGpuCulling(mesh);
}
