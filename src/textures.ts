export { textureFormats } from './modules/texture-formats.js';

export {
  TextureTools,
  type DrawnFormat,
  type FillCode,
  type FilledTexture,
  type FillOptions,
  type FillParameters,
  type NormalTexture,
  type NormalTextureOptions,
} from './interfaces/texture-tools.js';
export { textureTools } from './modules/texture-tools.js';
