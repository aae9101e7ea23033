import { startThree } from '../meshes/three.js';
import { createUniqueObjects, createUniqueShapes } from './objects.js';

export const setUp = (canvas) => startThree(canvas, createUniqueShapes(), createUniqueObjects());
