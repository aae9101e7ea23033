import type { MapSampler, MaterialMap, ModelMaterial } from '../model/material.js';
import type { Model } from '../model/model.js';
import type { GltfBuilder, GltfObject } from './gltf-builder.js';
import { clamp } from './legal-values.js';
import { createImageWriter, type WrittenImage } from './write-images.js';

const WRAPS = { repeat: 10497, 'clamp-to-edge': 33071, 'mirror-repeat': 33648 };
const FILTERS = {
  nearest: { none: 9728, nearest: 9984, linear: 9986 },
  linear: { none: 9729, nearest: 9985, linear: 9987 },
};

export function mapsOf(material: ModelMaterial): MaterialMap[] {
  const { baseColorMap, metallicRoughnessMap, normalMap, occlusionMap, emissiveMap } = material;
  return [baseColorMap, metallicRoughnessMap, normalMap, occlusionMap, emissiveMap].filter(
    (map) => !!map,
  );
}

export async function writeMaterials(
  gltf: GltfBuilder,
  model: Model,
  warn: (warning: string) => void,
): Promise<void> {
  const writeImage = createImageWriter(gltf, model, warn);
  async function writeMap(map?: MaterialMap, more?: GltfObject): Promise<GltfObject | undefined> {
    const image = map && (await writeImage(map));
    return image && { ...textureInfo(gltf, map, image), ...more };
  }

  for (const material of model.materials) {
    const { alphaMode, emissive } = material;
    const brightest = Math.max(1, ...emissive);
    const json = {
      name: material.name || undefined,
      pbrMetallicRoughness: {
        baseColorFactor: material.baseColor.map((value) => clamp(value)),
        metallicFactor: clamp(material.metallic),
        roughnessFactor: clamp(material.roughness),
        baseColorTexture: await writeMap(material.baseColorMap),
        metallicRoughnessTexture: await writeMap(material.metallicRoughnessMap),
      },
      normalTexture: await writeMap(material.normalMap, { scale: material.normalScale }),
      occlusionTexture: await writeMap(material.occlusionMap, {
        strength: clamp(material.occlusionStrength),
      }),
      emissiveTexture: await writeMap(material.emissiveMap),
      emissiveFactor: emissive.map((value) => clamp(value / brightest)),
      alphaMode: alphaMode.toUpperCase(),
      alphaCutoff: alphaMode === 'mask' ? Math.max(material.alphaCutoff, 0) : undefined,
      doubleSided: material.doubleSided,
    };
    const emissiveStrength = Math.max(material.emissiveStrength * brightest, 0);
    if (emissiveStrength !== 1) {
      gltf.extend(json, 'KHR_materials_emissive_strength', { emissiveStrength });
    }
    if (material.unlit) gltf.extend(json, 'KHR_materials_unlit', {});
    gltf.add('materials', json);
  }
}

function textureInfo(gltf: GltfBuilder, map: MaterialMap, image: WrittenImage): GltfObject {
  const texture: GltfObject = { sampler: gltf.share('samplers', samplerJson(map.sampler)) };
  if (image.kind === 'webp') {
    gltf.extend(texture, 'EXT_texture_webp', { source: image.index }, { required: true });
  } else texture.source = image.index;
  const info = { index: gltf.share('textures', texture), texCoord: map.uvSet || undefined };
  const { offset, rotation, scale } = map.transform;
  if (rotation || offset.some(Boolean) || scale.some((factor) => factor !== 1)) {
    gltf.extend(info, 'KHR_texture_transform', { offset, rotation, scale });
  }
  return info;
}

function samplerJson(sampler: MapSampler): GltfObject {
  return {
    wrapS: WRAPS[sampler.addressModeU],
    wrapT: WRAPS[sampler.addressModeV],
    magFilter: FILTERS[sampler.magFilter].none,
    minFilter: FILTERS[sampler.minFilter][sampler.mipmapFilter ?? 'none'],
  };
}
