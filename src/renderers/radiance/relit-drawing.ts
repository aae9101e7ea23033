// Imported on demand, for a baked model. A file of its own, since the module imports the class directly.
export { Relighter } from './relighter.js';
