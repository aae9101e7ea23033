import { fromClassic } from '../model/classic-material.js';
import type { MaterialMap, ModelMaterial } from '../model/material.js';
import { optionNumber, toMaterialMap, type MtlMap } from './parse-map.js';
import type { MtlMaterial } from './parse-mtl.js';

const WHITE = [1, 1, 1];
const NORMAL_MAP_NAME = /normal|nrm|ddn|[\W_](n|nor|norm)[\W_\d]/i;

const unit = (value: number): number => Math.min(Math.max(value, 0), 1);

/** @param imageOf Gives the index of the image that a file will be. */
export function convertMaterial(
  source: MtlMaterial,
  imageOf: (file: string) => number,
  warnings: Set<string>,
): ModelMaterial {
  const { name, numbers, maps } = source;
  const usedFiles = new Set<string>();
  const number = (key: string): number | undefined => numbers.get(key)?.[0];

  function use(map: MtlMap | undefined): MaterialMap | undefined {
    if (map) usedFiles.add(map.file);
    return map && toMaterialMap(map, imageOf(map.file));
  }

  function color(key: string): number[] | undefined {
    const values = numbers.get(key);
    // Black would hide the map, and exporters write it when they mean the map alone.
    if (maps.has(`map_${key}`) && !values?.some((value) => value > 0)) return WHITE;
    return values && (values.length < 3 ? WHITE.map(() => values[0]) : values);
  }

  const transparency = number('tr') ?? 0;
  const bump = maps.get('map_bump');
  const bumpIsNormal = bump && (source.fromBlender || NORMAL_MAP_NAME.test(bump.file));
  const normalMap = maps.get('norm') ?? (bumpIsNormal ? bump : undefined);
  const glow = color('ke') ?? [0, 0, 0];
  const emissiveStrength = Math.max(1, glow[0], glow[1], glow[2]);
  const classic = fromClassic({
    name,
    diffuse: color('kd'),
    // Exporters disagree on which way Tr runs, but none means a material to be invisible.
    opacity: number('d') ?? (transparency < 1 ? 1 - transparency : 1),
    emissive: glow.map((value) => value / emissiveStrength),
    specular: (number('illum') ?? 2) < 2 ? undefined : color('ks'),
    shininess: number('ns'),
    diffuseMap: use(maps.get('map_kd')),
    emissiveMap: use(maps.get('map_ke')),
    normalMap: use(normalMap),
  });

  // One picture holds both here, so a grey one can stand for roughness only on a non-metal.
  const roughnessMap = maps.get('map_pr');
  const isPacked = roughnessMap && roughnessMap.file === maps.get('map_pm')?.file;
  const metallic = isPacked ? 1 : unit(number('pm') ?? 0);
  const metallicRoughnessMap = use(isPacked || metallic === 0 ? roughnessMap : undefined);
  const hasAlphaMap = maps.has('map_d') && maps.get('map_d')?.file === maps.get('map_kd')?.file;

  for (const [keyword, { file }] of maps) {
    if (usedFiles.has(file)) continue;
    warnings.add(`Material "${name}" is drawn without its ${keyword}, "${file}".`);
  }
  return {
    ...classic,
    metallic,
    roughness: metallicRoughnessMap ? 1 : unit(number('pr') ?? classic.roughness),
    metallicRoughnessMap,
    emissiveStrength,
    normalScale: normalMap ? optionNumber(normalMap, 'bm', 0, 1) : 1,
    alphaMode: hasAlphaMap ? 'blend' : classic.alphaMode,
  };
}
