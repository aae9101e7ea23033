export const description = '10,000 separate objects (8 shapes × 8 materials) move and rotate';
export const engines = [
  'mortise',
  'floor',
  'three-instanced',
  'three-set-matrix',
  'babylon-lite-instanced',
  'babylon-lite',
  'three-bundled',
  'three',
];
export const notDrawing = ['floor'];
export { pictureTolerance } from './look.js';

export const objectCount = 10_000;
export const large = {
  size: 10 * objectCount,
  engines: ['mortise', 'floor', 'three-instanced', 'three'],
};
