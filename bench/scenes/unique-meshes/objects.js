import { createObjects } from '../meshes/objects.js';
import { createShape, shapeCount } from '../meshes/shapes.js';
import { objectCount } from './scene.js';

/** A `MeshData` for each object. No two have the same size, so none can be shared. */
export const createUniqueShapes = () =>
  Array.from({ length: objectCount }, (_, i) => createShape(i % shapeCount, 1 + i / objectCount));

/** As `createObjects` gives them, but object `i` has shape `i`. */
export function createUniqueObjects() {
  const objects = createObjects(objectCount);
  objects.shape = objects.shape.map((_, i) => i);
  return objects;
}
