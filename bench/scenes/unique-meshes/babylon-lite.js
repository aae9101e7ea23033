import { startBabylon } from '../meshes/babylon-lite.js';
import { createUniqueObjects, createUniqueShapes } from './objects.js';

export const setUp = (canvas) => startBabylon(canvas, createUniqueShapes(), createUniqueObjects());
