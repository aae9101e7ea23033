export const description = '5,000 objects move, and each frame 500 new ones replace the oldest';
export const engines = ['mortise', 'babylon-lite', 'three'];
export { pictureTolerance } from '../meshes/look.js';

export const objectCount = 5000;
export const replacedPerFrame = 500;
