// Babylon Lite's plain way: one ordinary mesh for each object. It culls none of them.
import { createBabylonStage, placeMeshes } from './babylon-lite-stage.js';
import { createObjects, moveObjects } from './objects.js';
import { objectCount } from './scene.js';
import { createShapes } from './shapes.js';

export const setUp = (canvas) => startBabylon(canvas, createShapes(), createObjects(objectCount));

export async function startBabylon(canvas, shapes, objects) {
  const { addMesh, register, render, drain } = await createBabylonStage(canvas, shapes);
  const meshes = Array.from(objects.shape, (_, i) => addMesh(objects, i));
  await register();

  return {
    frame() {
      moveObjects(objects);
      placeMeshes(meshes, objects);
      render();
    },
    drain,
  };
}
