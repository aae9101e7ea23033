import { srgbToLinear } from '../../math/srgb.js';
import type { MaterialMap, ModelMaterial } from './material.js';

/** A material as the older formats have it. Its colours are sRGB values, and its maps are images' indices. */
export interface ClassicMaterial {
  readonly name: string;
  readonly diffuse?: readonly number[];
  readonly opacity?: number;
  readonly emissive?: readonly number[];
  readonly specular?: readonly number[];
  /** The exponent of its highlight. */
  readonly shininess?: number;
  readonly diffuseMap?: MaterialMap;
  readonly emissiveMap?: MaterialMap;
  readonly normalMap?: MaterialMap;
  readonly doubleSided?: boolean;
  readonly unlit?: boolean;
}

/** A map that repeats, and is filtered between mips. */
export function plainMap(image: number, uvSet = 0): MaterialMap {
  return {
    image,
    uvSet,
    transform: { offset: [0, 0], rotation: 0, scale: [1, 1] },
    sampler: {
      addressModeU: 'repeat',
      addressModeV: 'repeat',
      magFilter: 'linear',
      minFilter: 'linear',
      mipmapFilter: 'linear',
    },
  };
}

/** The non-metal that looks most like it. The roughness is that whose highlight is as wide. */
export function fromClassic(material: ClassicMaterial): ModelMaterial {
  const {
    diffuse = [1, 1, 1],
    emissive = [0, 0, 0],
    specular = [0, 0, 0],
    shininess = 0,
  } = material;
  const opacity = unit(material.opacity ?? 1);
  const shines = specular.slice(0, 3).some((value) => value > 0);
  return {
    name: material.name,
    baseColor: [...linear(diffuse), opacity],
    metallic: 0,
    roughness: shines ? (2 / (Math.max(shininess, 0) + 2)) ** 0.25 : 1,
    emissive: linear(emissive),
    emissiveStrength: 1,
    normalScale: 1,
    occlusionStrength: 1,
    baseColorMap: material.diffuseMap,
    emissiveMap: material.emissiveMap,
    normalMap: material.normalMap,
    alphaMode: opacity < 1 ? 'blend' : 'opaque',
    alphaCutoff: 0.5,
    doubleSided: material.doubleSided ?? false,
    unlit: material.unlit ?? false,
  };
}

function unit(value: number): number {
  return Math.min(Math.max(value, 0), 1);
}

function linear([r, g, b]: readonly number[]): [number, number, number] {
  return [srgbToLinear(unit(r)), srgbToLinear(unit(g)), srgbToLinear(unit(b))];
}
