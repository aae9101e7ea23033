// One ordinary mesh for each object. Babylon Lite frees a removed mesh's buffers once the GPU is
// done with the frame, so that work is not in its `cpuMs`.
import { removeFromScene } from '@babylonjs/lite';
import { createBabylonStage, placeMeshes } from '../meshes/babylon-lite-stage.js';
import { createShapes } from '../meshes/shapes.js';
import { createChurn, stepChurn } from './churn.js';

export async function setUp(canvas) {
  const stage = await createBabylonStage(canvas, createShapes());
  const churn = createChurn();
  const { objects } = churn;
  const meshes = Array.from(objects.shape, (_, i) => stage.addMesh(objects, i));
  await stage.register();

  function replace(slot) {
    removeFromScene(stage.scene, meshes[slot]);
    meshes[slot] = stage.addMesh(objects, slot);
  }

  return {
    frame() {
      stepChurn(churn, replace);
      placeMeshes(meshes, objects);
      stage.render();
    },
    drain: stage.drain,
  };
}
