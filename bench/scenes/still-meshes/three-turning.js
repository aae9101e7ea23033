import { createShapes } from '../meshes/shapes.js';
import { createThreeStage } from '../meshes/three-stage.js';
import { createStillObjects, createView, turnView } from './field.js';

/** A three.js engine that only turns its camera, once `fill(stage, objects)` has made the scene. */
export async function startTurning(canvas, fill) {
  const view = createView();
  const stage = await createThreeStage(canvas, createShapes(), view);
  fill(stage, createStillObjects());
  // Nothing in the scene moves, so one update serves every frame.
  stage.scene.updateMatrixWorld();
  stage.scene.matrixWorldAutoUpdate = false;

  return {
    frame() {
      turnView(view);
      stage.camera.lookAt(view.target[0], view.target[1], view.target[2]);
      stage.render();
    },
    drain: stage.drain,
  };
}
