// An entry point of its own, because a bundler copies the decoders of whatever imports it.
export { gltf } from './modules/gltf.js';
