import { hasTriangles } from '../../formats/model/has-triangles.js';
import type { Model, ModelNode, ModelPart } from '../../formats/model/model.js';
import { mergeMeshes } from '../../geometry/merge-meshes.js';
import type { MeshAttributes, MeshData } from '../../geometry/mesh-data.js';
import { remapMesh } from '../../geometry/remap-mesh.js';
import { splitByMaterial } from '../../geometry/split-by-material.js';

/** Parts that always move as one, and so must be reshaped as one if no cracks are to open. */
export interface Surface {
  readonly parts: readonly ModelPart[];
  /** How many times the scene draws it. */
  readonly placements: number;
  /** About how much the scene enlarges it, at most. */
  readonly scale: number;
}

export type Replacements = ReadonlyMap<ModelPart, readonly MeshData[]>;

/** A mesh's triangles are one surface. So are those of still siblings, such as an OBJ's groups. */
export function findSurfaces(model: Model): Surface[] {
  const { nodes, meshes, clips } = model;
  const moving = new Set(clips.flatMap(({ tracks }) => tracks.map(({ node }) => node)));
  const scales = drawnScales(model);
  const users = meshes.map((): number[] => []);
  nodes.forEach(({ mesh }, node) => mesh !== undefined && users[mesh].push(node));
  const surfaces = new Map<string | number, Surface & { parts: ModelPart[] }>();
  meshes.forEach(({ parts, targets }, mesh) => {
    const placed = users[mesh];
    const still =
      placed.length === 1 && !targets && !moving.has(placed[0]) && !nodes[placed[0]].instances;
    const key = still ? placeOf(nodes[placed[0]]) : mesh;
    const surface = surfaces.get(key) ?? {
      parts: [],
      placements: placed.reduce((sum, node) => sum + (nodes[node].instances?.length ?? 1), 0),
      scale: placed.reduce((most, node) => Math.max(most, scales[node]), 0),
    };
    for (const part of parts) if (hasTriangles(part)) surface.parts.push(part);
    surfaces.set(key, surface);
  });
  return [...surfaces.values()].filter(({ parts }) => parts.length > 0);
}

/** One mesh, whose `faceMaterials` are indices of `parts`. */
export function joinParts(parts: readonly MeshData[]): MeshData {
  // Parts may share one array of vertices, and each use only some.
  return mergeMeshes(parts.map((part) => remapMesh(part).mesh)).mesh;
}

/** Undoes `joinParts`, on a mesh made from its result. `kept` names each part's attributes. */
export function separateParts(joined: MeshData, kept: readonly string[][]): MeshData[][] {
  const separated = kept.map((): MeshData[] => []);
  for (const { mesh, material } of splitByMaterial(joined)) {
    const own = Object.entries(mesh.attributes).filter(([name]) => kept[material].includes(name));
    separated[material].push({
      attributes: Object.fromEntries(own) as MeshAttributes,
      indices: mesh.indices,
    });
  }
  return separated;
}

/** Each part that is listed becomes none, one or several, of the same material and with no transfer. */
export function replaceParts(model: Model, replacements: Replacements): Model {
  const meshes = model.meshes.map((mesh) => ({
    ...mesh,
    parts: mesh.parts.flatMap(
      (part) => replacements.get(part)?.map((data) => ({ data, material: part.material })) ?? part,
    ),
  }));
  return { ...model, meshes };
}

function placeOf({ parent, translation, rotation, scale, skin }: ModelNode): string {
  return JSON.stringify(skin ?? [parent, translation, rotation, scale]);
}

function drawnScales({ nodes, skins }: Model): number[] {
  const largest = (scale: readonly number[]): number => Math.max(...scale.map(Math.abs));
  const worlds: number[] = [];
  for (const { parent, scale } of nodes) {
    worlds.push(largest(scale) * (parent === undefined ? 1 : worlds[parent]));
  }
  return nodes.map(({ skin, instances }, node) => {
    if (skin === undefined) {
      return (
        worlds[node] *
        (instances?.reduce((most, { scale }) => Math.max(most, largest(scale)), 0) ?? 1)
      );
    }
    const { joints, inverseBindMatrices } = skins[skin];
    return worlds[joints[0]] * Math.hypot(...inverseBindMatrices.subarray(0, 3));
  });
}
