export const description = '100,000 objects stand still, and a turning camera sees a tenth of them';
export const engines = [
  'mortise',
  'three-instanced',
  'babylon-lite-instanced',
  'babylon-lite',
  'three',
];
export { pictureTolerance } from '../meshes/look.js';

export const objectCount = 100_000;
