import { createBabylonStage } from '../meshes/babylon-lite-stage.js';
import { createShapes } from '../meshes/shapes.js';
import { createStillObjects, createView, turnView } from './field.js';

/** A Babylon Lite engine that only turns its camera, once `fill(stage, objects)` has run. */
export async function startTurning(canvas, fill) {
  const view = createView();
  const stage = await createBabylonStage(canvas, createShapes(), view);
  fill(stage, createStillObjects());
  await stage.register();

  return {
    frame() {
      turnView(view);
      stage.camera.target.set(view.target[0], view.target[1], view.target[2]);
      stage.render();
    },
    drain: stage.drain,
  };
}
