// The plain way: an entity with a MeshInstance for each object, and culling on.
import { createMortiseStage, placeEntities } from './mortise-stage.js';
import { createObjects, moveObjects } from './objects.js';
import { objectCount } from './scene.js';
import { createShapes } from './shapes.js';

export const setUp = (canvas, count = objectCount) =>
  showMoving(canvas, createShapes(), createObjects(count));

export async function showMoving(canvas, shapes, objects) {
  const stage = await createMortiseStage(canvas, shapes, () => {
    moveObjects(objects);
    placeEntities(entities, objects);
  });
  const entities = Array.from(objects.shape, (_, i) => stage.addObject(objects, i));
  return stage;
}
