import { plainMap } from '../model/classic-material.js';
import type { MaterialMap } from '../model/material.js';
import { childOf, type XmlElement } from '../xml/xml-element.js';
import type { ColladaFile } from './collada-file.js';
import type { Effect } from './effect.js';
import { childNumber } from './read-numbers.js';

const ADDRESS_MODES = new Map<string | undefined, GPUAddressMode>([
  ['MIRROR', 'mirror-repeat'],
  ['MIRROR_ONCE', 'mirror-repeat'],
  ['CLAMP', 'clamp-to-edge'],
  ['BORDER', 'clamp-to-edge'],
]);

/** Version 1.4 goes by way of a surface and 1.5 does not. Some exporters name the image itself. */
export function imageOf(
  file: ColladaFile,
  effect: Effect,
  texture: XmlElement,
): XmlElement | undefined {
  const sampler = samplerOf(effect, texture);
  const source = childOf(sampler, 'source')?.text;
  const id =
    childOf(effect.parameter(texture.attributes.get('texture')), 'sampler_image')?.attributes.get(
      'url',
    ) ??
    childOf(sampler, 'instance_image')?.attributes.get('url') ??
    childOf(effect.parameter(source), 'surface', 'init_from')?.text ??
    source ??
    texture.attributes.get('texture') ??
    '';
  const image = file.find(texture, id, 'image');
  if (!image) file.warnings.add(`The image "${id.trim()}" is not in this file, and is left out.`);
  return image;
}

export function readMap(
  file: ColladaFile,
  effect: Effect,
  texture: XmlElement,
  image: number,
): MaterialMap {
  const sampler = samplerOf(effect, texture);
  const setting = (name: string) => childOf(sampler, name)?.text.trim();
  const filter = (name: string) => (setting(name)?.startsWith('NEAREST') ? 'nearest' : 'linear');
  // Maya's way to tile a texture, which others have copied.
  const placing = (name: string) => childNumber(file, childOf(texture, 'extra', 'technique'), name);
  const [repeatU, repeatV] = [placing('repeatU') ?? 1, placing('repeatV') ?? 1];
  if (placing('rotateUV')) file.warn(texture, 'is rotated, which is ignored.');
  const plain = plainMap(image);
  return {
    ...plain,
    transform: {
      offset: [placing('offsetU') ?? 0, 1 - repeatV - (placing('offsetV') ?? 0)],
      rotation: 0,
      scale: [repeatU, repeatV],
    },
    sampler: {
      ...plain.sampler,
      addressModeU: ADDRESS_MODES.get(setting('wrap_s')) ?? 'repeat',
      addressModeV: ADDRESS_MODES.get(setting('wrap_t')) ?? 'repeat',
      magFilter: filter('magfilter'),
      minFilter: filter('minfilter'),
    },
  };
}

function samplerOf(effect: Effect, texture: XmlElement): XmlElement | undefined {
  return childOf(effect.parameter(texture.attributes.get('texture')), 'sampler2D');
}
