import { codeOf, MortiseError } from '../../errors/mortise-error.js';
import { generateNormals } from '../../geometry/generate-normals.js';
import { indicesWhere } from '../../geometry/index-lists.js';
import type { MeshData } from '../../geometry/mesh-data.js';
import { remapMesh } from '../../geometry/remap-mesh.js';
import { hasTriangles } from '../model/has-triangles.js';
import type { Model, ModelPart } from '../model/model.js';
import { separatePlaces } from './separate-places.js';

/** A box keeps its edges, and a coarse ball is round. */
const CREASE_ANGLE = Math.PI / 3;
/** At order 4 in colour, their transfer takes 1.5 GiB. */
const MOST_VERTICES = 2 ** 23;

/** Whether light changes how a part looks. */
export function takesLight({ materials }: Model, part: ModelPart): boolean {
  return hasTriangles(part) && !materials[part.material].unlit;
}

/** The model with each part that takes light in one place, with normals and no spare vertices. */
export function prepareModel(model: Model): Model {
  const placed = new Set(model.nodes.map(({ mesh }) => mesh));
  const meshes = model.meshes.map((mesh, index) => ({
    ...mesh,
    parts: mesh.parts.map((part) =>
      placed.has(index) && takesLight(model, part)
        ? { data: prepared(part.data), material: part.material }
        : part,
    ),
  }));
  const vertices = meshes.map(({ parts }) =>
    parts.reduce(
      (sum, part) => sum + (takesLight(model, part) ? part.data.attributes.position.length / 3 : 0),
      0,
    ),
  );
  const total = model.nodes.reduce(
    (sum, { mesh, instances }) =>
      sum + (mesh === undefined ? 0 : vertices[mesh] * (instances?.length ?? 1)),
    0,
  );
  if (total > MOST_VERTICES) {
    const message = `The model places ${total} vertices, and a bake takes at most ${MOST_VERTICES}. Simplify it, or bake it in pieces.`;
    throw new MortiseError('limit-exceeded', message);
  }
  return separatePlaces(
    { ...model, meshes },
    ({ mesh }) => mesh !== undefined && vertices[mesh] > 0,
  );
}

function prepared(data: MeshData): MeshData {
  try {
    const mesh = withoutSpareVertices(data);
    return mesh.attributes.normal ? mesh : generateNormals(mesh, { creaseAngle: CREASE_ANGLE });
  } catch (error) {
    // The fault is found again, and reported, when the part is placed.
    if (codeOf(error)) return data;
    throw error;
  }
}

/** Parts may share one array of vertices, and each use only some. */
function withoutSpareVertices(mesh: MeshData): MeshData {
  const used = new Uint8Array(mesh.attributes.position.length / 3);
  for (const vertex of mesh.indices) used[vertex] = 1;
  if (!used.includes(0)) return mesh;
  const vertexRemap = indicesWhere(used.length, (vertex) => used[vertex] > 0);
  return remapMesh(mesh, { vertexRemap }).mesh;
}
