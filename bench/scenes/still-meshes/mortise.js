// Ordinary entities, with nothing to say that they stand still.
import { aimAt } from 'mortise';
import { createMortiseStage, placeEntities } from '../meshes/mortise-stage.js';
import { createShapes } from '../meshes/shapes.js';
import { createStillObjects, createView, turnView } from './field.js';

export async function setUp(canvas) {
  const view = createView();
  const turn = () => {
    turnView(view);
    aimAt(stage.camera, view.target);
  };
  const stage = await createMortiseStage(canvas, createShapes(), turn, view);
  const objects = createStillObjects();
  const entities = Array.from(objects.shape, (_, i) => stage.addObject(objects, i));
  placeEntities(entities, objects);
  return stage;
}
