import { showMoving } from '../meshes/mortise.js';
import { createUniqueObjects, createUniqueShapes } from './objects.js';

export const setUp = (canvas) => showMoving(canvas, createUniqueShapes(), createUniqueObjects());
