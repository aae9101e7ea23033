export const description = '2,000 objects, each with a geometry of its own, move and rotate';
export const engines = ['mortise', 'babylon-lite', 'three-bundled', 'three'];
export { pictureTolerance } from '../meshes/look.js';

export const objectCount = 2000;
