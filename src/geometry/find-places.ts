import { invalidArgument } from '../errors/mortise-error.js';
import { findEqualVertices } from './find-equal-vertices.js';
import { countTo } from './index-lists.js';

/** How near vertices must be to count as joined. */
export interface ToleranceOptions {
  /**
   * Vertices less than this far apart are at one place. At 0, the default, they must be equal.
   * Below 0, each vertex is a place of its own.
   */
  readonly tolerance?: number;
}

/**
 * For each vertex, the one that stands for its place. Those are at least `tolerance` apart, so a
 * chain of near vertices does not run together.
 */
export function findPlaces(position: Float32Array, tolerance = 0): Uint32Array {
  if (!Number.isFinite(tolerance)) throw invalidArgument('tolerance', 'a finite number', tolerance);
  const count = position.length / 3;
  if (tolerance < 0) return countTo(count);
  const places = findEqualVertices([position], count);
  if (tolerance === 0) return places;

  // With cells twice the tolerance, a vertex's neighbours lie in at most two along each axis.
  const cellOf = (value: number): number => Math.floor(value / (2 * tolerance));
  const heads = new Int32Array(count * 2 + 1).fill(-1);
  const next = new Int32Array(count);
  const cell = new Float64Array(3);
  const words = new Uint32Array(cell.buffer);
  function slotAt(vertex: number, octant: number, reach: number): number {
    for (let axis = 0; axis < 3; axis++) {
      const value = position[vertex * 3 + axis];
      const index = cellOf(value + (octant & (1 << axis) ? reach : -reach));
      cell[axis] = (Number.isFinite(index) ? index : value) + 0;
    }
    let hash = 0;
    for (const word of words) {
      hash = Math.imul(hash ^ word ^ (word >>> 16), 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    return (hash >>> 0) % heads.length;
  }
  function nearest(vertex: number): number {
    let found = vertex;
    let least = tolerance * tolerance;
    for (let octant = 0; octant < 8; octant++) {
      for (let other = heads[slotAt(vertex, octant, tolerance)]; other >= 0; other = next[other]) {
        let squared = 0;
        for (let axis = 0; axis < 3; axis++) {
          squared += (position[vertex * 3 + axis] - position[other * 3 + axis]) ** 2;
        }
        if (squared >= least) continue;
        least = squared;
        found = other;
      }
    }
    return found;
  }

  for (let vertex = 0; vertex < count; vertex++) {
    places[vertex] = places[vertex] === vertex ? nearest(vertex) : places[places[vertex]];
    if (places[vertex] !== vertex) continue;
    const slot = slotAt(vertex, 0, 0);
    next[vertex] = heads[slot];
    heads[slot] = vertex;
  }
  return places;
}
