import { startBundled } from '../meshes/three-bundled.js';
import { createUniqueObjects, createUniqueShapes } from './objects.js';

export const setUp = (canvas) => startBundled(canvas, createUniqueShapes(), createUniqueObjects());
