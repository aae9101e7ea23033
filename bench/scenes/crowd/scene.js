export const description = '200 skinned characters of 24 joints, each at its own clip and time';
export const engines = ['mortise', 'three'];
export { pictureTolerance } from '../meshes/look.js';

export const characterCount = 200;
export const large = { size: 10 * characterCount, engines };
