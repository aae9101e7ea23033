export { createGutterMaps, type GutterMapOptions } from './gutters/create-gutter-maps.js';
export { TexelClass, type GutterMaps, type UvOverlaps } from './gutters/gutter-maps.js';
export type { ImageGutterOptions } from './gutters/texel-mixer.js';
export { uvsOf, type MeshWithUvs, type UvLayout } from './gutters/uv-layout.js';
export { applyGutters, type FloatGutterOptions } from './gutters/apply-gutters.js';
export { remapTexture, type RemapOptions, type RemappedTexture } from './gutters/remap-texture.js';
