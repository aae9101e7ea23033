export type { FillShape } from './synthesis/fill-shape.js';
export { fillTexture, type FillFunction, type FillPlace } from './synthesis/fill-texture.js';
export type { HeightChannel, NormalOptions } from './synthesis/normal-options.js';
export { normalMap, type NormalMapOptions } from './synthesis/normal-map.js';
