// One ordinary Mesh for each object. Geometries and materials are shared, and outlive them.
import { createShapes } from '../meshes/shapes.js';
import { createThreeStage, placeMeshes } from '../meshes/three-stage.js';
import { createChurn, stepChurn } from './churn.js';

export async function setUp(canvas) {
  const { scene, createMesh, render, drain } = await createThreeStage(canvas, createShapes());
  const churn = createChurn();
  const { objects } = churn;
  const meshes = Array.from(objects.shape, (_, i) => createMesh(objects, i));
  scene.add(...meshes);

  function replace(slot) {
    scene.remove(meshes[slot]);
    // Without this the renderer keeps the mesh's uniform buffer for as long as its material lives.
    meshes[slot].dispose();
    meshes[slot] = createMesh(objects, slot);
    scene.add(meshes[slot]);
  }

  return {
    frame() {
      stepChurn(churn, replace);
      placeMeshes(meshes, objects);
      render();
    },
    drain,
  };
}
