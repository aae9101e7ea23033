import type { Fan } from './fan.js';
import { Quadrics } from './quadrics.js';
import { weightsAt, type Weights } from './simplify-options.js';
import type { Surface } from './surface.js';

/** Breaks ties in favour of short edges, so that a plane thins evenly and vertex weights tell. */
const LENGTH_COST = 1e-7;

/** A quadric gives a root mean square. The greatest distance is typically this many times that. */
const PEAK_TO_MEAN = 2;

/** How far moving a point takes it from the faces and borders that it stands for. */
export class ShapeError {
  readonly #surface: Surface;
  readonly #faces: Quadrics;
  readonly #borders: Quadrics;
  readonly #onBorder: Uint8Array;
  /** For each point, the greatest position and boundary weights among its vertices. */
  readonly #weights: Float32Array;
  readonly #plane = new Float64Array(5);

  constructor(surface: Surface, weights: Weights) {
    const { pointCount, pointOf } = surface;
    this.#surface = surface;
    this.#faces = new Quadrics(pointCount);
    this.#borders = new Quadrics(pointCount);
    this.#onBorder = new Uint8Array(pointCount);
    this.#weights = new Float32Array(pointCount * 2);
    for (let vertex = 0; vertex < pointOf.length; vertex++) {
      const { position = 1, boundary = 1 } = weightsAt(weights, vertex);
      const at = pointOf[vertex] * 2;
      this.#weights[at] = Math.max(this.#weights[at], position);
      this.#weights[at + 1] = Math.max(this.#weights[at + 1], boundary);
    }
    for (let face = 0; face < surface.points.length / 3; face++) this.#addFace(face);
  }

  /** Ties a point to planes that stand on its borders, at right angles to the faces. */
  addBorders(fan: Fan): void {
    for (let at = 0; at < fan.borderCount; at++) {
      const spoke = fan.borders[at];
      for (const face of [fan.faceAfter(spoke), fan.faceBefore(spoke)]) {
        if (face >= 0) this.#addBorder(fan.point, fan.ring[spoke], (fan.corners[face] / 3) | 0);
      }
    }
  }

  cost(point: number, target: number): number {
    const p = this.#surface.positions;
    const x = p[point * 3] - p[target * 3];
    const y = p[point * 3 + 1] - p[target * 3 + 1];
    const z = p[point * 3 + 2] - p[target * 3 + 2];
    let cost = this.#weights[point * 2] * this.#faces.meanAt(point, p, target);
    if (this.#onBorder[point]) {
      cost += this.#weights[point * 2 + 1] * this.#borders.meanAt(point, p, target);
    }
    return cost + LENGTH_COST * (x * x + y * y + z * z);
  }

  /**
   * Scales a point's costs by the width of what it stands for. Without it the mean distance
   * suffers; scaling by the area, as a plain quadric does, lets small features go too soon.
   */
  widthOf(point: number): number {
    return Math.sqrt(this.#faces.weightOf(point));
  }

  /** In the mesh's units, whatever the weights. */
  distance(point: number, target: number): number {
    const { positions, scale } = this.#surface;
    const border = this.#onBorder[point] && this.#borders.meanAt(point, positions, target);
    return (
      PEAK_TO_MEAN *
      scale *
      Math.sqrt(Math.max(this.#faces.meanAt(point, positions, target), border))
    );
  }

  merge(point: number, target: number): void {
    this.#faces.merge(point, target);
    if (!this.#onBorder[point]) return;
    this.#borders.merge(point, target);
    this.#onBorder[target] = 1;
  }

  #addFace(face: number): void {
    const { planes, points } = this.#surface;
    if (!planes[face * 4 + 3]) return;
    const plane = this.#plane;
    for (let axis = 0; axis < 3; axis++) plane[axis] = planes[face * 4 + axis];
    plane[4] = planes[face * 4 + 3];
    this.#passThrough(points[face * 3]);
    for (let at = face * 3; at < face * 3 + 3; at++) this.#faces.add(points[at], plane);
  }

  #addBorder(point: number, end: number, face: number): void {
    const { planes, positions: p } = this.#surface;
    const x = p[end * 3] - p[point * 3];
    const y = p[end * 3 + 1] - p[point * 3 + 1];
    const z = p[end * 3 + 2] - p[point * 3 + 2];
    const length = Math.hypot(x, y, z);
    if (!length || !planes[face * 4 + 3]) return;
    const plane = this.#plane;
    plane[0] = (y * planes[face * 4 + 2] - z * planes[face * 4 + 1]) / length;
    plane[1] = (z * planes[face * 4] - x * planes[face * 4 + 2]) / length;
    plane[2] = (x * planes[face * 4 + 1] - y * planes[face * 4]) / length;
    plane[4] = length;
    this.#passThrough(point);
    this.#borders.add(point, plane);
    this.#onBorder[point] = 1;
  }

  #passThrough(point: number): void {
    const p = this.#surface.positions;
    const plane = this.#plane;
    plane[3] = -(
      plane[0] * p[point * 3] +
      plane[1] * p[point * 3 + 1] +
      plane[2] * p[point * 3 + 2]
    );
  }
}
