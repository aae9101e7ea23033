import { createMortiseStage, placeEntities } from '../meshes/mortise-stage.js';
import { createShapes } from '../meshes/shapes.js';
import { createChurn, stepChurn } from './churn.js';

export async function setUp(canvas) {
  const churn = createChurn();
  const { objects } = churn;
  function replace(slot) {
    entities[slot].destroy();
    entities[slot] = stage.addObject(objects, slot);
  }
  const stage = await createMortiseStage(canvas, createShapes(), () => {
    stepChurn(churn, replace);
    placeEntities(entities, objects);
  });
  const entities = Array.from(objects.shape, (_, i) => stage.addObject(objects, i));
  return stage;
}
