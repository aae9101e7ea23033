export { createGutterMaps, type GutterMapOptions } from './gutters/create-gutter-maps.js';
export { TexelClass, type GutterMaps, type UvOverlaps } from './gutters/gutter-maps.js';
export { uvsOf, type MeshWithUvs, type UvLayout } from './gutters/uv-layout.js';
