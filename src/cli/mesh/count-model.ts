import { hasTriangles } from '../../formats/model/has-triangles.js';
import type { Model, ModelPart } from '../../formats/model/model.js';

export interface ModelCounts {
  readonly triangles: number;
  /** Those that are drawn. */
  readonly vertices: number;
  readonly parts: number;
}

/** Counts every placed instance, as `inspect` does. */
export function countModel({ nodes, meshes }: Model): ModelCounts {
  const total = (count: (part: ModelPart) => number): number => {
    const each = meshes.map(({ parts }) => parts.reduce((sum, part) => sum + count(part), 0));
    return nodes.reduce(
      (sum, { mesh, instances }) =>
        sum + (mesh === undefined ? 0 : each[mesh] * (instances?.length ?? 1)),
      0,
    );
  };
  return {
    triangles: total((part) => (hasTriangles(part) ? part.data.indices.length / 3 : 0)),
    vertices: total(countUsedVertices),
    parts: total(() => 1),
  };
}

export function countUsedVertices({ data: { attributes, indices } }: ModelPart): number {
  const used = new Uint8Array(attributes.position.length / 3);
  for (const vertex of indices) used[vertex] = 1;
  return used.reduce((sum, one) => sum + one, 0);
}
