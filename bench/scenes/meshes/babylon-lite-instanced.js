// Babylon Lite's special path: thin instances for each shape and material, with no culling.
import { flushThinInstances } from '@babylonjs/lite';
import { createBabylonStage } from './babylon-lite-stage.js';
import { createInstances } from './instances.js';
import { createObjects, moveObjects } from './objects.js';
import { objectCount } from './scene.js';
import { createShapes } from './shapes.js';

export async function setUp(canvas) {
  const { addBatch, register, render, drain } = await createBabylonStage(canvas, createShapes());
  const objects = createObjects(objectCount);
  const instances = createInstances(objects);
  const meshes = instances.batches.map(addBatch);
  await register();

  return {
    frame() {
      moveObjects(objects);
      instances.update();
      for (const mesh of meshes) flushThinInstances(mesh);
      render();
    },
    drain,
  };
}
