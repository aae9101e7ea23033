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
export type { LimitOptions } from './formats/limit-options.js';
export { decodeImage } from './formats/decode-image.js';

export { decodeBlocks } from './imaging/blocks/decode-blocks.js';
export { encodeDds, type EncodeDdsOptions } from './formats/dds/encode-dds.js';

export { encodePng } from './formats/png/encode-png.js';

export { convertTexels, type ConvertTexelsOptions } from './imaging/convert-texels.js';
export { expandPalette } from './imaging/palettes/expand-palette.js';
export type { IndexedPicture, IndexedTexture } from './imaging/palettes/indexed.js';
export { mapToPalette, type PaletteOptions } from './imaging/palettes/map-to-palette.js';
export { pictureOf, type PictureChoice } from './imaging/picture-of.js';
export { premultiply, unpremultiply } from './imaging/premultiply.js';
export type { ResampleFilter } from './imaging/resample/filter-taps.js';
export { generateMips, type MipOptions } from './imaging/resample/generate-mips.js';
export type { ResampleOptions } from './imaging/resample/resample-options.js';
export { resize, type ResizeOptions } from './imaging/resample/resize.js';
export { toPixels } from './imaging/to-pixels.js';

export type { FillShape } from './imaging/synthesis/fill-shape.js';
export {
  fillTexture,
  type FillFunction,
  type FillPlace,
} from './imaging/synthesis/fill-texture.js';
export type { HeightChannel, HeightToNormalOptions } from './imaging/synthesis/normal-options.js';
export { normalMap, type NormalMapOptions } from './imaging/synthesis/normal-map.js';

export { createGutterMaps, type GutterMapOptions } from './imaging/gutters/create-gutter-maps.js';
export { TexelClass, type GutterMaps, type UvOverlaps } from './imaging/gutters/gutter-maps.js';
export type { ImageGutterOptions } from './imaging/gutters/texel-mixer.js';
export { uvsOf, type MeshWithUvs, type UvLayout } from './imaging/gutters/uv-layout.js';
export { applyGutters, type FloatGutterOptions } from './imaging/gutters/apply-gutters.js';
export {
  remapTexture,
  type RemapTextureOptions,
  type RemappedTexture,
} from './imaging/gutters/remap-texture.js';
