// An entry point of its own, because a bundler copies the importers of whatever imports it.
export { importers } from './modules/importers.js';
