import type { ModelPart } from './model.js';

export function hasTriangles({ data: { topology = 'triangles', indices } }: ModelPart): boolean {
  return topology === 'triangles' && indices.length > 0;
}
