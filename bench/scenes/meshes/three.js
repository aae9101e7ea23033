// three.js's plain way: one ordinary Mesh for each object, with frustum culling.
import { createObjects, moveObjects } from './objects.js';
import { objectCount } from './scene.js';
import { createShapes } from './shapes.js';
import { createThreeStage, placeMeshes } from './three-stage.js';

export const setUp = (canvas, count = objectCount) =>
  startThree(canvas, createShapes(), createObjects(count));

/** The meshes go in `bundle`, a BundleGroup, if there is one, and otherwise straight into the scene. */
export async function startThree(canvas, shapes, objects, bundle) {
  const { scene, createMesh, render, drain } = await createThreeStage(canvas, shapes);
  const meshes = Array.from(objects.shape, (_, i) => createMesh(objects, i));
  (bundle ?? scene).add(...meshes);
  if (bundle) {
    scene.add(bundle);
    // A bundle keeps what its first frame drew, so a mesh culled then would never appear.
    for (const mesh of meshes) mesh.frustumCulled = false;
  }

  return {
    frame() {
      moveObjects(objects);
      placeMeshes(meshes, objects);
      render();
    },
    drain,
  };
}
