// Pictures and textures as plain data. It loads no container, and needs no DOM or device.

export { MortiseError } from './errors/mortise-error.js';
export type { FloatPixels } from './imaging/float-pixels.js';
export type { Picture, Texels } from './imaging/picture.js';
export type { Pixels } from './imaging/pixels.js';
export type {
  BlockFormat,
  PlainFormat,
  TexelFormat,
  TextureData,
  TextureShape,
  TextureSource,
} from './imaging/texture-data.js';
export { levelSize, type LevelSize } from './imaging/texture-levels.js';
export { toTextureData } from './imaging/to-texture-data.js';
export * from './formats/dds.exports.js';
export * from './formats/ktx2.exports.js';
export * from './imaging/resample.exports.js';
export * from './imaging/synthesis.exports.js';
export * from './imaging/gutters.exports.js';
