import type { Model } from './model.js';

export function isModel(value: unknown): boolean {
  const { nodes, meshes } = Object(value) as Partial<Model>;
  return Array.isArray(nodes) && Array.isArray(meshes);
}
