import { checkMesh } from '../../geometry/check-mesh.js';
import type { MeshData } from '../../geometry/mesh-data.js';
import type { TransferSurface } from '../../radiance/simulation/surface.js';
import { clamp } from '../gltf-writer/legal-values.js';
import { ignoresAlpha, type ModelMaterial } from '../model/material.js';
import type { BakeOptions } from './bake-options.js';
import type { ReadColorMap } from './color-maps.js';
import { solidFaces } from './solid-faces.js';

/** A part as the simulator sees it: all its vertices, but only the faces that stop light. */
export async function partSurface(
  shape: MeshData,
  material: ModelMaterial,
  readMap: ReadColorMap,
  { albedo, bounces, texels }: BakeOptions,
): Promise<TransferSurface> {
  checkMesh(shape);
  const { baseColor, baseColorMap, doubleSided } = material;
  const ownColor = !albedo && !!bounces;
  const needsMap = baseColorMap && (ownColor || !ignoresAlpha(material));
  const map = needsMap ? await readMap(baseColorMap, shape) : undefined;

  // The map's UVs go in the set that texels are not baked by.
  const [bakedSet, uvSet] = texels?.uvSet ? ([1, 0] as const) : ([0, 1] as const);
  const { position, normal, color, [`uv${bakedSet}`]: bakedUvs } = shape.attributes;
  const mesh = {
    attributes: { position, normal, [`uv${bakedSet}`]: bakedUvs, [`uv${uvSet}`]: map?.uvs },
    indices: solidFaces(shape, material, map),
  };
  if (!ownColor) return { mesh, albedo, doubleSided };
  return {
    ...{ mesh, doubleSided, uvSet, texture: map?.pixels },
    albedo: baseColor.map((value) => clamp(value)),
    vertexAlbedo: color?.map((value) => clamp(value)),
  };
}
