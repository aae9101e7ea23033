import { TextureUsage } from '../../../../../src/interfaces/gpu-flags.js';
import { rule } from '../contract-case.js';
import { multisampled, target } from '../kit.js';

const { TEXTURE_BINDING, STORAGE_BINDING } = TextureUsage;

export const textureRules = [
  rule('a texture needs a usage', [target, 0], (kit, usage) => kit.texture({ usage })),
  rule('a texture cannot be empty', [1, 0], (kit, width) => kit.texture({ size: { width } })),
  rule(
    'a size must be a number',
    [1, NaN],
    (kit, width) => kit.texture({ size: { width } }),
    'TypeError',
  ),
  rule('a texture must be within the size limit', [8192, 8193], (kit, width) =>
    kit.texture({ size: [width, 1] }),
  ),
  rule('a texture must be within the layer limit', [256, 257], (kit, layers) =>
    kit.texture({ size: [1, 1, layers] }),
  ),
  rule('mip levels end at one texel', [3, 4], (kit, mipLevelCount) =>
    kit.texture({ size: [7, 2], mipLevelCount }),
  ),
  rule('the sample count is 1 or 4', [4, 2], (kit, sampleCount) =>
    kit.texture({ usage: target, sampleCount }),
  ),
  rule('a multisampled texture has one level', [1, 2], (kit, mipLevelCount) =>
    kit.texture({ ...multisampled, mipLevelCount }),
  ),
  rule('a multisampled texture is an attachment', [target, TEXTURE_BINDING], (kit, usage) =>
    kit.texture({ sampleCount: 4, usage }),
  ),
  rule('not every format can be multisampled', ['rgba16float', 'rgba32float'], (kit, format) =>
    kit.texture({ ...multisampled, format }),
  ),
  rule('not every format can be drawn to', ['rgba8unorm', 'rgba8snorm'], (kit, format) =>
    kit.texture({ format }),
  ),
  rule('not every format can be storage', ['rgba8unorm', 'rgba8unorm-srgb'], (kit, format) =>
    kit.texture({ format, usage: STORAGE_BINDING }),
  ),
  rule('a depth texture is 2d', ['2d', '3d'], (kit, dimension) =>
    kit.texture({ format: 'depth32float', dimension }),
  ),
  rule(
    'a compressed format needs its feature',
    ['rgba8unorm', 'etc2-rgb8unorm'],
    (kit, format) => kit.texture({ format, usage: TEXTURE_BINDING }),
    'TypeError',
  ),
  rule('a compressed texture is whole blocks', [252, 250], (kit, side) =>
    kit.texture({ format: 'bc1-rgba-unorm', usage: TEXTURE_BINDING, size: [side, side] }),
  ),
  rule('view formats differ only in sRGB', ['rgba8unorm-srgb', 'bgra8unorm'], (kit, format) =>
    kit.texture({ viewFormats: [format] }),
  ),

  rule<GPUTextureFormat[]>(
    'a view format must be declared',
    [['rgba8unorm-srgb'], []],
    (kit, viewFormats) => kit.texture({ viewFormats }).createView({ format: 'rgba8unorm-srgb' }),
  ),
  rule('a view stays within the levels', [1, 2], (kit, baseMipLevel) =>
    kit.texture({ mipLevelCount: 2 }).createView({ baseMipLevel }),
  ),
  rule('a view stays within the layers', [2, 3], (kit, arrayLayerCount) =>
    kit.texture({ size: [4, 4, 3] }).createView({ baseArrayLayer: 1, arrayLayerCount }),
  ),
  rule('a cube has six layers', [6, 5], (kit, layers) =>
    kit.texture({ size: [4, 4, layers] }).createView({ dimension: 'cube' }),
  ),
  rule('a cube is square', [4, 8], (kit, height) =>
    kit.texture({ size: [4, height, 6] }).createView({ dimension: 'cube' }),
  ),
  rule("a view suits its texture's dimension", ['2d-array', '3d'], (kit, dimension) =>
    kit.texture().createView({ dimension }),
  ),
  rule('a view needs an aspect that exists', ['depth-only', 'stencil-only'], (kit, aspect) =>
    kit.texture({ format: 'depth32float' }).createView({ aspect }),
  ),

  rule('level-of-detail clamps are in order', [2, 3], ({ device }, lodMinClamp) =>
    device.createSampler({ lodMinClamp, lodMaxClamp: 2 }),
  ),
  rule('anisotropy needs linear filters', ['linear', 'nearest'], ({ device }, mipmapFilter) =>
    device.createSampler({
      maxAnisotropy: 4,
      magFilter: 'linear',
      minFilter: 'linear',
      mipmapFilter,
    }),
  ),
];
