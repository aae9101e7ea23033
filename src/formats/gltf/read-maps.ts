import type { MapSampler, MaterialMap } from '../model/material.js';
import type { JsonValue } from '../json/json-value.js';
import { extensionOf } from './extensions.js';

export type ReadMap = (textureInfo: JsonValue) => MaterialMap | undefined;

const addressModes = { 10497: 'repeat', 33071: 'clamp-to-edge', 33648: 'mirror-repeat' } as const;
const magFilters = { 9728: 'nearest', 9729: 'linear' } as const;
const minFilters: Record<number, Pick<MapSampler, 'minFilter' | 'mipmapFilter'>> = {
  9728: { minFilter: 'nearest' },
  9729: { minFilter: 'linear' },
  9984: { minFilter: 'nearest', mipmapFilter: 'nearest' },
  9985: { minFilter: 'linear', mipmapFilter: 'nearest' },
  9986: { minFilter: 'nearest', mipmapFilter: 'linear' },
  9987: { minFilter: 'linear', mipmapFilter: 'linear' },
};

export function createMapReader(root: JsonValue, warnings: string[]): ReadMap {
  const [textures, images, samplers] = ['textures', 'images', 'samplers'].map((list) =>
    root.get(list).items(),
  );
  return (info) => {
    if (!info.exists) return undefined;
    const texture = info.get('index').pick(textures);
    const plain = texture.get('source').optional?.index(images);
    const sourceIn = (extension: string): number | undefined =>
      extensionOf(texture, extension).get('source').optional?.index(images);
    const preferred = sourceIn('KHR_texture_basisu') ?? sourceIn('EXT_texture_webp');
    const image = preferred ?? plain;
    if (image === undefined) {
      warnings.push(`${texture.path} has no image that can be read, so ${info.path} is left out.`);
      return undefined;
    }
    const sampler = texture.get('sampler');
    const transform = extensionOf(info, 'KHR_texture_transform');
    return {
      image,
      fallbackImage: preferred === undefined ? undefined : plain,
      uvSet: transform.get('texCoord').count(info.get('texCoord').count(0)),
      transform: {
        offset: transform.get('offset').numbers([0, 0]),
        rotation: transform.get('rotation').number(0),
        scale: transform.get('scale').numbers([1, 1]),
      },
      sampler: readSampler(sampler.exists ? sampler.pick(samplers) : sampler),
    };
  };
}

function readSampler(json: JsonValue): MapSampler {
  return {
    addressModeU: json.get('wrapS').choice(addressModes, 10497),
    addressModeV: json.get('wrapT').choice(addressModes, 10497),
    magFilter: json.get('magFilter').choice(magFilters, 9729),
    ...json.get('minFilter').choice(minFilters, 9987),
  };
}
