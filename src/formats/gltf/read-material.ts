import type { ModelMaterial } from '../model/material.js';
import type { JsonValue } from '../json/json-value.js';
import { extensionOf } from './extensions.js';
import type { ReadMap } from './read-maps.js';

const alphaModes = { OPAQUE: 'opaque', MASK: 'mask', BLEND: 'blend' } as const;

export function readMaterial(json: JsonValue, readMap: ReadMap): ModelMaterial {
  const pbr = json.get('pbrMetallicRoughness');
  const emission = extensionOf(json, 'KHR_materials_emissive_strength');
  return {
    name: json.get('name').string(''),
    baseColor: pbr.get('baseColorFactor').numbers([1, 1, 1, 1]),
    metallic: pbr.get('metallicFactor').number(1),
    roughness: pbr.get('roughnessFactor').number(1),
    emissive: json.get('emissiveFactor').numbers([0, 0, 0]),
    emissiveStrength: emission.get('emissiveStrength').number(1),
    normalScale: json.get('normalTexture').get('scale').number(1),
    occlusionStrength: json.get('occlusionTexture').get('strength').number(1),
    baseColorMap: readMap(pbr.get('baseColorTexture')),
    metallicRoughnessMap: readMap(pbr.get('metallicRoughnessTexture')),
    normalMap: readMap(json.get('normalTexture')),
    occlusionMap: readMap(json.get('occlusionTexture')),
    emissiveMap: readMap(json.get('emissiveTexture')),
    alphaMode: json.get('alphaMode').choice(alphaModes, 'OPAQUE'),
    alphaCutoff: json.get('alphaCutoff').number(0.5),
    doubleSided: json.get('doubleSided').boolean(),
    unlit: extensionOf(json, 'KHR_materials_unlit').exists,
  };
}
