import { checkWhole } from '../errors/check-whole.js';
import { checkOptionNames } from '../errors/options.js';
import { checkTriangles } from './check-mesh.js';
import type { MeshData } from './mesh-data.js';

/** The options of `analyzeVertexCache`. */
export interface VertexCacheOptions {
  /** How many vertices the cache holds: 16 if left out. */
  readonly cacheSize?: number;
}

/** Both ratios are 0 for an empty mesh. */
export interface VertexCacheReport {
  /** Vertices shaded for each triangle: 3 at worst, and 0.5 at best on a large grid. */
  readonly acmr: number;
  /** Times that each vertex in use is shaded: 1 at best. */
  readonly atvr: number;
}

/** Measures the order of a mesh's faces against a first-in, first-out vertex cache. */
export function analyzeVertexCache(
  mesh: MeshData,
  options: VertexCacheOptions = {},
): VertexCacheReport {
  checkTriangles(mesh, 'analyzeVertexCache');
  checkOptionNames('analyzeVertexCache', options, ['cacheSize']);
  const { cacheSize = 16 } = options;
  checkWhole('cacheSize', cacheSize, 3);
  const enteredAt = new Uint32Array(mesh.attributes.position.length / 3);
  let misses = 0;
  let used = 0;
  for (const vertex of mesh.indices) {
    if (enteredAt[vertex] === 0) used++;
    else if (misses - enteredAt[vertex] < cacheSize) continue;
    enteredAt[vertex] = ++misses;
  }
  return { acmr: (misses * 3) / (mesh.indices.length || 1), atvr: misses / (used || 1) };
}
