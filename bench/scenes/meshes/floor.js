// The least that a mesh renderer must do: fill a matrix for each object, and upload them.
import { startUploading } from '../upload-only.js';
import { createInstances } from './instances.js';
import { createObjects, moveObjects } from './objects.js';
import { objectCount } from './scene.js';

export function setUp(_canvas, count = objectCount) {
  const objects = createObjects(count);
  const instances = createInstances(objects);
  return startUploading(instances.matrices, () => {
    moveObjects(objects);
    instances.update();
  });
}
