import { Buffer } from 'node:buffer';
import { win32 } from 'node:path';
import { MortiseError, unknownName } from '../../../errors/mortise-error.js';
import type { MaterialMap, ModelMaterial } from '../../../formats/model/material.js';
import type { Model, ModelImage, ModelPart } from '../../../formats/model/model.js';
import type { MeshData } from '../../../geometry/mesh-data.js';
import type { Job } from '../../run-file-job.js';

/** What `--material`, `--part` and `--uv` ask for. */
export interface PartFilter {
  readonly material: string | undefined;
  readonly part: string | undefined;
  readonly uvSet: number | undefined;
}

export interface MappedPart {
  readonly data: MeshData;
  readonly uvSet: number;
  /** How its material samples that set, if it does. */
  readonly map: MaterialMap | undefined;
}

/**
 * Of the parts that the filter leaves, those that show the image. If none does, it stands for
 * their one texture, or for one that they do not have yet.
 */
export function chooseParts(model: Model, image: Job, filter: PartFilter): MappedPart[] {
  const parts = filterParts(model, filter);
  const mapsOf = ({ material }: ModelPart): MaterialMap[] =>
    materialMaps(model.materials[material]).filter(
      ({ uvSet }) => uvSet === (filter.uvSet ?? uvSet),
    );
  const showing = (images: readonly number[]) =>
    parts.flatMap((part) =>
      mapsOf(part)
        .filter((map) => images.includes(map.image) || images.includes(map.fallbackImage ?? -1))
        .slice(0, 1)
        .map((map) => ({ data: part.data, uvSet: map.uvSet, map })),
    );

  let chosen: MappedPart[] = showing(findImage(model.images, image));
  if (chosen.length === 0) {
    const mainImages = [...new Set(parts.flatMap((part) => mapsOf(part).at(0)?.image ?? []))];
    if (mainImages.length > 1) throw unclear(model, parts);
    const { uvSet = 0 } = filter;
    chosen =
      mainImages.length > 0
        ? showing(mainImages)
        : parts.map(({ data }) => ({ data, uvSet, map: undefined }));
  }
  const usable = chosen.filter(({ data, uvSet }) => data.attributes[`uv${uvSet}`]);
  if (usable.length > 0) return usable;
  const uvSet = chosen.at(0)?.uvSet ?? filter.uvSet ?? 0;
  throw new MortiseError(
    'invalid-argument',
    `No chosen triangle of the model has UV set ${uvSet}.`,
  );
}

function filterParts({ meshes, materials }: Model, filter: PartFilter): ModelPart[] {
  const [ofMeshes, ofMaterials] = [
    named('part', meshes, filter.part),
    named('material', materials, filter.material),
  ];
  return ofMeshes
    .flatMap((mesh) => meshes[mesh].parts)
    .filter(({ data: { topology = 'triangles' } }) => topology === 'triangles')
    .filter(({ material }) => ofMaterials.includes(material));
}

/** The indices that a name or an index stands for, in that order. With neither, all. */
function named(what: string, list: readonly { name: string }[], word?: string): number[] {
  const all = [...list.keys()];
  if (word === undefined) return all;
  const found = all.filter((at) => list[at].name === word);
  if (found.length > 0) return found;
  if (/^\d+$/.test(word) && Number(word) < list.length) return [Number(word)];
  throw unknownName(
    what,
    word,
    list.map(({ name }, at) => name || String(at)),
  );
}

function materialMaps(material: ModelMaterial): MaterialMap[] {
  const { baseColorMap, normalMap, metallicRoughnessMap, emissiveMap, occlusionMap } = material;
  return [baseColorMap, normalMap, metallicRoughnessMap, emissiveMap, occlusionMap].filter(
    (map) => map !== undefined,
  );
}

/** The model's images that have the file's bytes, or else its name with whatever extension. */
function findImage(images: readonly ModelImage[], { path, bytes }: Job): number[] {
  const stem = (name: string): string => win32.parse(name).name.toLowerCase();
  const where = (test: (image: ModelImage) => boolean) =>
    [...images.keys()].filter((at) => test(images[at]));
  const same = where((image) => !!image.bytes && Buffer.compare(image.bytes, bytes) === 0);
  return same.length > 0 ? same : where(({ name }) => stem(name) === stem(path));
}

function unclear({ materials }: Model, parts: readonly ModelPart[]): MortiseError {
  const names = new Set(parts.map(({ material }) => materials[material].name || material));
  return new MortiseError(
    'invalid-argument',
    `The model has several textures, and this is none of them. Choose a --material: ${[...names].join(', ')}.`,
  );
}
