import { checkOptionNames } from '../errors/options.js';
import { checkTriangles } from './check-mesh.js';
import { findTwins, placeCorners } from './edges.js';
import type { ToleranceOptions } from './find-places.js';
import type { MeshData } from './mesh-data.js';

/**
 * For each corner, the face across the edge from it to the next corner, or -1. Neighbours run
 * along the edge in opposite ways, and vertices at one place count as one.
 *
 * @example
 * const closed = !findAdjacency(mesh, { tolerance: 1e-6 }).includes(-1);
 */
export function findAdjacency(mesh: MeshData, options: ToleranceOptions = {}): Int32Array {
  checkTriangles(mesh, 'findAdjacency');
  checkOptionNames('findAdjacency', options, ['tolerance']);
  return findTwins(placeCorners(mesh, options.tolerance)).map((twin) => Math.floor(twin / 3));
}
