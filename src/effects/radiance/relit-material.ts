// Imported on demand, for a baked model. A file of its own, since games import the class directly.
export { RadianceEffect } from './radiance-effect.js';
