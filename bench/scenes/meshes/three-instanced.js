// three.js's special path: an InstancedMesh for each shape and material, with no culling.
// The matrices are written in place, which saves the copy that `setMatrixAt` makes.
import { createInstances } from './instances.js';
import { createObjects, moveObjects } from './objects.js';
import { objectCount } from './scene.js';
import { createShapes } from './shapes.js';
import { createThreeStage } from './three-stage.js';

export async function setUp(canvas, count = objectCount) {
  const { addBatch, render, drain } = await createThreeStage(canvas, createShapes());
  const objects = createObjects(count);
  const instances = createInstances(objects);
  const meshes = instances.batches.map(addBatch);

  return {
    frame() {
      moveObjects(objects);
      instances.update();
      for (const mesh of meshes) mesh.instanceMatrix.needsUpdate = true;
      render();
    },
    drain,
  };
}
