// An InstancedMesh for each shape and material, uploaded once. Each spans the field, so all
// 100,000 objects are drawn: the least work for the main thread, and the most for the GPU.
import { createInstances } from '../meshes/instances.js';
import { startTurning } from './three-turning.js';

export const setUp = (canvas) => startTurning(canvas, addBatches);

function addBatches({ addBatch }, objects) {
  for (const batch of createInstances(objects).batches) addBatch(batch).static = true;
}
