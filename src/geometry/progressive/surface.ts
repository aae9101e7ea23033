import { findEqualVertices } from '../find-equal-vertices.js';
import type { MeshData } from '../mesh-data.js';
import { findWedges } from './find-wedges.js';

/** The next corner of the same face. A branch here would be mispredicted a third of the time. */
export function after(corner: number): number {
  return corner + 1 - 3 * ((corner % 3) >> 1);
}

export function before(corner: number): number {
  return corner - 1 + 3 * ((2 - (corner % 3)) >> 1);
}

/** The normal of a face is only the rounding of its positions if its squared sine is below this. */
export const THINNEST = 1e-11;

/**
 * A mesh while it is being simplified. A point is a position; seams divide the faces round it into
 * wedges; and a wedge has one vertex, or one for each facet if it is flat-shaded.
 */
export class Surface {
  /** For each vertex, the first that is equal to it, which stands in for it. */
  readonly originals: Uint32Array;
  readonly pointOf: Int32Array;
  readonly wedgeOf: Int32Array;
  readonly pointCount: number;
  readonly wedgeCount: number;
  /** Whether some wedge has several vertices. */
  readonly faceted: boolean;
  /** Whether there may be seams or borders between materials. */
  readonly divided: boolean;
  /** Of each point, about the centre and divided by `scale`, so that errors keep their precision. */
  readonly positions: Float64Array;
  readonly scale: number;
  /** The vertex and the point at each corner. The points of a face that has gone are −1. */
  readonly vertices: Int32Array;
  readonly points: Int32Array;
  /** How many faces each point has. */
  readonly valences: Int32Array;
  /** The unit normal that each face began with, or zero, and its area. */
  readonly planes: Float32Array;
  /** A linked list of corners for each point. Those of faces that have gone drop out when met. */
  readonly #firstCorner: Int32Array;
  readonly #nextCorner: Int32Array;
  readonly #normal = new Float64Array(4);

  constructor(readonly mesh: MeshData) {
    const { attributes, indices } = mesh;
    const vertexCount = attributes.position.length / 3;
    const all = Object.values(attributes).filter((values) => values !== undefined);
    const places = findEqualVertices([attributes.position], vertexCount);
    const alike = all.length === 1 || places.every((first, vertex) => first === vertex);
    this.originals = alike ? places : findEqualVertices(all, vertexCount);
    [this.pointOf, this.pointCount] = numberGroups(places);
    [this.wedgeOf, this.wedgeCount] = alike
      ? [this.pointOf, this.pointCount]
      : numberGroups(findWedges(mesh, this.originals));
    this.divided = this.wedgeCount > this.pointCount || mesh.faceMaterials !== undefined;
    this.faceted = !alike && this.wedgeCount < numberGroups(this.originals)[1];

    const box = Float64Array.of(Infinity, Infinity, Infinity, -Infinity, -Infinity, -Infinity);
    enclose(attributes.position, indices, box);
    this.scale = Math.max(box[3] - box[0], box[4] - box[1], box[5] - box[2], 0) || 1;
    this.positions = new Float64Array(this.pointCount * 3);
    for (let axis = 0; axis < 3; axis++) this.#place(axis, (box[axis] + box[axis + 3]) / 2);

    this.vertices = new Int32Array(indices.length);
    this.points = new Int32Array(indices.length);
    this.valences = new Int32Array(this.pointCount);
    this.planes = new Float32Array((indices.length / 3) * 4);
    this.#firstCorner = new Int32Array(this.pointCount).fill(-1);
    this.#nextCorner = new Int32Array(indices.length);
    for (let face = 0; face < indices.length / 3; face++) this.#addFace(face);
  }

  /** Lists a point's corners, as many as fit, and says how many it listed. */
  cornersAt(point: number, corners: Int32Array): number {
    const { points } = this;
    const next = this.#nextCorner;
    let count = 0;
    for (let at = this.#firstCorner[point]; at >= 0 && count < corners.length; at = next[at]) {
      if (points[at] >= 0) corners[count++] = at;
      else if (count) next[corners[count - 1]] = next[at];
      else this.#firstCorner[point] = next[at];
    }
    return count;
  }

  /** Gives a corner a vertex. The list of the point that it had must not be read again. */
  attach(corner: number, vertex: number): void {
    const point = this.pointOf[vertex];
    this.vertices[corner] = vertex;
    this.points[corner] = point;
    this.valences[point]++;
    this.#nextCorner[corner] = this.#firstCorner[point];
    this.#firstCorner[point] = corner;
  }

  removeFace(face: number): void {
    for (let corner = face * 3; corner < face * 3 + 3; corner++) {
      this.valences[this.points[corner]]--;
      this.points[corner] = -1;
    }
  }

  wedgeAt(corner: number): number {
    return this.wedgeOf[this.vertices[corner]];
  }

  /** Whether two corners of one point have no seam or change of material between them. */
  continues(a: number, b: number): boolean {
    const materials = this.mesh.faceMaterials;
    if (materials && materials[(a / 3) | 0] !== materials[(b / 3) | 0]) return false;
    return this.wedgeAt(a) === this.wedgeAt(b);
  }

  /** Writes a triangle's normal and then its length, which is twice the area. */
  normalOf(a: number, b: number, c: number, normal: Float64Array): void {
    const p = this.positions;
    const ux = p[b * 3] - p[a * 3];
    const uy = p[b * 3 + 1] - p[a * 3 + 1];
    const uz = p[b * 3 + 2] - p[a * 3 + 2];
    const vx = p[c * 3] - p[a * 3];
    const vy = p[c * 3 + 1] - p[a * 3 + 1];
    const vz = p[c * 3 + 2] - p[a * 3 + 2];
    normal[0] = uy * vz - uz * vy;
    normal[1] = uz * vx - ux * vz;
    normal[2] = ux * vy - uy * vx;
    const size = ux * ux + uy * uy + uz * uz + vx * vx + vy * vy + vz * vz;
    const squared = normal[0] * normal[0] + normal[1] * normal[1] + normal[2] * normal[2];
    if (squared > size * size * THINNEST) normal[3] = Math.sqrt(squared);
    else normal.fill(0);
  }

  #place(axis: number, center: number): void {
    const { position } = this.mesh.attributes;
    const { positions, pointOf, scale } = this;
    for (let vertex = 0; vertex < pointOf.length; vertex++) {
      positions[pointOf[vertex] * 3 + axis] = (position[vertex * 3 + axis] - center) / scale;
    }
  }

  #addFace(face: number): void {
    const { indices } = this.mesh;
    const first = face * 3;
    for (let at = first; at < first + 3; at++) this.attach(at, this.originals[indices[at]]);
    const a = this.points[first];
    const b = this.points[first + 1];
    const c = this.points[first + 2];
    if (a === b || b === c || c === a) return this.removeFace(face);
    const normal = this.#normal;
    this.normalOf(a, b, c, normal);
    if (!normal[3]) return;
    for (let axis = 0; axis < 3; axis++) this.planes[face * 4 + axis] = normal[axis] / normal[3];
    this.planes[face * 4 + 3] = normal[3] / 2;
  }
}

/** From the first member of each one's group, to groups numbered from 0, and their count. */
function numberGroups(firsts: Uint32Array): [Int32Array, number] {
  const numbers = new Int32Array(firsts.length);
  let count = 0;
  for (let at = 0; at < firsts.length; at++) {
    numbers[at] = firsts[at] === at ? count++ : numbers[firsts[at]];
  }
  return [numbers, count];
}

function enclose(position: Float32Array, indices: MeshData['indices'], box: Float64Array): void {
  for (let corner = 0; corner < indices.length; corner++) {
    for (let axis = 0; axis < 3; axis++) {
      const value = position[indices[corner] * 3 + axis];
      if (value < box[axis]) box[axis] = value;
      if (value > box[axis + 3]) box[axis + 3] = value;
    }
  }
}
