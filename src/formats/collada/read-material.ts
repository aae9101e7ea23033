import { fromClassic } from '../model/classic-material.js';
import type { MaterialMap, ModelMaterial } from '../model/material.js';
import { childOf, descendantOf, type XmlElement } from '../xml/xml-element.js';
import { nameOf, type ColladaFile } from './collada-file.js';
import { isDoubleSided, type Effect } from './effect.js';
import { imageOf } from './read-map.js';
import { readOpacity } from './read-opacity.js';

const WHITE = [1, 1, 1];

export function readMaterial(
  file: ColladaFile,
  material: XmlElement,
  effect: Effect,
  readMap: (texture: XmlElement) => MaterialMap | undefined,
): ModelMaterial {
  const name = nameOf(material);
  if (!effect.element || !effect.shading) {
    file.warn(material, 'has no common-profile effect, and is drawn plain.');
    return fromClassic({ name });
  }
  for (const slot of ['ambient', 'specular', 'reflective']) {
    if (effect.texture(slot)) file.warn(material, `has a map for "${slot}", which is ignored.`);
  }
  const mapOf = (texture?: XmlElement) => texture && readMap(texture);
  const unlit = effect.shading.name === 'constant';
  const baseSlot = unlit && childOf(effect.shading, 'emission') ? 'emission' : 'diffuse';
  const emissiveMap = unlit ? undefined : mapOf(effect.texture('emission'));
  const bump = descendantOf(effect.element, 'bump');
  const isHeightMap = bump?.attributes.get('bumptype') === 'HEIGHTFIELD';
  if (isHeightMap) file.warn(material, 'has a height map, which is ignored.');

  const classic = fromClassic({
    name,
    unlit,
    // SketchUp gives its lines no colour but this.
    diffuse:
      effect.color(baseSlot) ??
      (unlit && !effect.texture(baseSlot) ? effect.color('transparent') : undefined),
    diffuseMap: mapOf(effect.texture(baseSlot)),
    emissive: emissiveMap ? WHITE : unlit ? undefined : effect.color('emission'),
    emissiveMap,
    specular: effect.shading.name === 'lambert' ? undefined : effect.color('specular'),
    shininess: effect.numbers('shininess')?.at(0),
    normalMap: isHeightMap ? undefined : mapOf(childOf(bump, 'texture')),
    opacity: readOpacity(file, material, effect),
    doubleSided: file.once(isDoubleSided, effect.element),
  });
  const [base, mask] = [effect.texture(baseSlot), effect.texture('transparent')];
  if (!mask) return classic;
  if (base && imageOf(file, effect, base) === imageOf(file, effect, mask)) {
    return { ...classic, alphaMode: 'blend' };
  }
  file.warn(material, 'has a transparency map other than its colour map, which is ignored.');
  return classic;
}
