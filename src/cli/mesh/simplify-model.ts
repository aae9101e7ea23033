import type { Model, ModelPart } from '../../formats/model/model.js';
import { findEqualVertices } from '../../geometry/find-equal-vertices.js';
import type { MeshData } from '../../geometry/mesh-data.js';
import type { CollapseSequence } from '../../geometry/progressive/collapse-sequence.js';
import { createProgressiveMesh } from '../../geometry/progressive/create-progressive-mesh.js';
import { levelWithin, meshAt } from '../../geometry/progressive/levels.js';
import { remapMesh } from '../../geometry/remap-mesh.js';
import { materialsOf } from '../../geometry/split-by-material.js';
import { weldVertices } from '../../geometry/weld-vertices.js';
import { countModel, countUsedVertices } from './count-model.js';
import { shareBudget, type Ladder } from './share-budget.js';
import { findSurfaces, joinParts, replaceParts, separateParts, type Surface } from './surfaces.js';

export interface SimplifyTarget {
  readonly unit: 'triangles' | 'vertices';
  /** Over every placed instance. */
  readonly count: number;
}

/** Simplifies all surfaces to one error in the world, the least that meets the target. */
export function simplifyModel(
  model: Model,
  { unit, count }: SimplifyTarget,
): { model: Model; error: number } {
  const before = countModel(model)[unit];
  if (before <= count) return { model, error: 0 };
  const surfaces = findSurfaces(model).map((surface) => prepare(surface, unit));
  const placed = surfaces.filter(({ placements }) => placements > 0);
  // Lines and points stay, and their vertices count.
  const fixed = placed.reduce(
    (rest, { original, placements }) => rest - original * placements,
    before,
  );
  const levels = shareBudget(placed, count - fixed);
  const chosen = new Map(placed.map((surface, at) => [surface, levels[at]]));

  const replacements = new Map<ModelPart, MeshData[]>();
  let error = 0;
  for (const surface of surfaces) {
    const { counts, errors, parts, sequence, original, sources } = surface;
    // A mesh that the scene does not place shrinks in proportion.
    const level = chosen.get(surface) ?? levelWithin(counts, (original * count) / before);
    if (counts[level] === original) continue;
    error = Math.max(error, errors[level]);
    const kept = sources.map(({ attributes }) => Object.keys(attributes));
    separateParts(meshAt(sequence, level).mesh, kept).forEach((data, at) =>
      replacements.set(parts[at], data),
    );
  }
  return { model: replaceParts(model, replacements), error };
}

interface Prepared extends Surface, Ladder {
  readonly sources: readonly MeshData[];
  readonly sequence: CollapseSequence;
  /** Its count in the model as it was read. */
  readonly original: number;
}

function prepare(surface: Surface, unit: SimplifyTarget['unit']): Prepared {
  const sources = surface.parts.map(
    ({ data }) => weldVertices(withoutFacetNormals(remapMesh(data).mesh)).mesh,
  );
  const joined = joinParts(sources);
  const { sequence } = createProgressiveMesh(sources.length > 1 ? keptApart(joined) : joined);
  const errors = sequence.errors.map((error) => error * surface.scale);
  const common = { ...surface, sources, sequence, errors };
  if (unit === 'triangles') {
    return { ...common, counts: sequence.faceCounts, original: joined.indices.length / 3 };
  }
  const original = surface.parts.reduce((sum, part) => sum + countUsedVertices(part), 0);
  return { ...common, counts: sequence.vertexCounts, original };
}

/** Marks each vertex with its part, so that one on a border counts once for each, as it is written. */
function keptApart(joined: MeshData): MeshData {
  const marks = new Float32Array(joined.attributes.position.length / 3);
  const materials = materialsOf(joined);
  joined.indices.forEach((vertex, corner) => (marks[vertex] = materials[Math.floor(corner / 3)]));
  return { ...joined, attributes: { ...joined.attributes, part: marks } };
}

/**
 * Flat normals, such as an OBJ with none is given, would not suit the new faces. glTF shades a mesh
 * with no normals flat, so a bare shape loses nothing with them.
 */
function withoutFacetNormals(mesh: MeshData): MeshData {
  const { normal, ...rest } = mesh.attributes;
  if (!normal || Object.keys(rest).some((name) => name !== 'position' && name !== 'color')) {
    return mesh;
  }
  const alike = findEqualVertices([normal], normal.length / 3);
  const { indices } = mesh;
  const flat = indices.every(
    (vertex, corner) => alike[vertex] === alike[indices[corner - (corner % 3)]],
  );
  return flat ? { ...mesh, attributes: rest } : mesh;
}
