// Ordinary meshes in a BundleGroup: three.js records their draws once, and so cannot cull them.
import { BundleGroup } from 'three/webgpu';
import { createObjects } from './objects.js';
import { objectCount } from './scene.js';
import { createShapes } from './shapes.js';
import { startThree } from './three.js';

export const setUp = (canvas) => startBundled(canvas, createShapes(), createObjects(objectCount));

export function startBundled(canvas, shapes, objects) {
  const group = new BundleGroup();
  // A static bundle would not upload its meshes' new matrices.
  group.static = false;
  return startThree(canvas, shapes, objects, group);
}
