// An entry point of its own, because a bundler copies the worker and the image decoders of whatever
// imports it. It loads no container, and needs no DOM or device.

export { MortiseError } from './errors/mortise-error.js';
export type { BakeOptions, BakeProgress } from './formats/baking/bake-options.js';
export { encodeGlb, type EncodeGlbOptions } from './formats/gltf-writer/encode-glb.js';
export { bakeModel } from './hosts/threads/bake-model.js';
