import { TextureUsage } from '../../../interfaces/gpu-flags.js';
import { fail, requireBetween, requireMultiple, requireSame } from './misuse.js';
import type { MockTexture } from './mock-texture.js';
import { differOnlyInSrgb } from './texture-formats.js';

const { RENDER_ATTACHMENT, STORAGE_BINDING } = TextureUsage;
const everyUsage = 0x1f;

/** The rules of `createTexture`. */
export function checkTexture(texture: MockTexture): void {
  checkUsage(texture);
  checkSize(texture);
  if (texture.sampleCount !== 1) checkMultisampling(texture);
  for (const format of texture.viewFormats) {
    if (!differOnlyInSrgb(format, texture.format)) {
      fail(`${texture.format} cannot be viewed as ${format}`);
    }
  }
}

function checkUsage({ usage, info, format, dimension }: MockTexture): void {
  if (!usage || usage & ~everyUsage) fail(`${usage} is not a set of texture usage flags`);
  if (usage & RENDER_ATTACHMENT && (!info.renderable || dimension === '1d')) {
    fail(`a ${dimension} ${format} texture cannot have the usage RENDER_ATTACHMENT`);
  }
  if (usage & STORAGE_BINDING && !info.storage) {
    fail(`${format} cannot have the usage STORAGE_BINDING`);
  }
}

function checkSize(texture: MockTexture): void {
  const { owner, info, dimension, width, height, depthOrArrayLayers: depth } = texture;
  if (width * height * depth === 0) fail(`the size ${width}x${height}x${depth} is empty`);
  if (dimension === '1d') {
    owner.requireWithin('maxTextureDimension1D', 'the width', width);
    requireSame('the height times the depth of a 1d texture', height * depth, 1);
  } else if (dimension === '2d') {
    owner.requireWithin('maxTextureDimension2D', 'the longest side', Math.max(width, height));
    owner.requireWithin('maxTextureArrayLayers', 'the number of layers', depth);
  } else {
    const longest = Math.max(width, height, depth);
    owner.requireWithin('maxTextureDimension3D', 'the longest side', longest);
  }

  const sliced = dimension === '3d' && owner.features.has(`${info.feature ?? ''}-sliced-3d`);
  const only2d = info.aspects[0] !== 'color' || (info.blockWidth > 1 && !sliced);
  if (only2d) requireSame(`the dimension of a ${texture.format} texture`, dimension, '2d');
  if (!owner.features.has('texture-compression-unaligned')) {
    requireMultiple('the width', width, info.blockWidth);
    requireMultiple('the height', height, info.blockHeight);
  }

  const halved = dimension === '1d' ? 1 : Math.max(width, height, dimension === '3d' ? depth : 1);
  requireBetween('mipLevelCount', texture.mipLevelCount, 1, 32 - Math.clz32(halved));
}

function checkMultisampling(texture: MockTexture): void {
  if (texture.sampleCount !== 4) fail(`sampleCount (${texture.sampleCount}) is not 1 or 4`);
  if (!texture.info.multisample) fail(`${texture.format} cannot be multisampled`);
  requireSame('the dimension of a multisampled texture', texture.dimension, '2d');
  requireSame('mipLevelCount of a multisampled texture', texture.mipLevelCount, 1);
  requireSame('the layer count of a multisampled texture', texture.depthOrArrayLayers, 1);
  texture.requireUsage('RENDER_ATTACHMENT');
  if (texture.usage & STORAGE_BINDING) fail('a storage texture cannot be multisampled');
}
