import { after, before, type Surface } from './surface.js';

/** A point with more faces takes no part in a collapse, so that each costs a bounded time. */
export const MAX_VALENCE = 64;

/**
 * The faces round one point, in order. Face `i` lies between the spokes to `ring[i]` and
 * `ring[i + 1]`.
 */
export class Fan {
  point = 0;
  faceCount = 0;
  /** One more than the faces, if the point is on an open edge. */
  spokeCount = 0;
  /** The point's corner in each face. */
  readonly corners = new Int32Array(MAX_VALENCE);
  readonly ring = new Int32Array(MAX_VALENCE + 1);
  /** The spokes that are open edges, seams or borders between materials. */
  readonly borders = new Int32Array(MAX_VALENCE + 1);
  borderCount = 0;
  /** For each point, when it was last in a ring, and the corner whose face starts at it. */
  readonly #marks: Int32Array;
  #mark = 0;

  constructor(readonly surface: Surface) {
    this.#marks = new Int32Array(surface.pointCount * 2);
  }

  /** False unless the point's faces make one disc or half disc. */
  gather(point: number): boolean {
    const { surface, corners } = this;
    const { points, valences } = surface;
    if (!valences[point] || valences[point] > MAX_VALENCE) return false;
    const count = surface.cornersAt(point, corners);
    const ends = ++this.#mark;
    for (let at = 0; at < count; at++) {
      const end = points[before(corners[at])];
      if (this.#marks[end * 2] === ends) return false;
      this.#marks[end * 2] = ends;
    }
    let first = 0;
    while (first < count - 1 && this.inRing(points[after(corners[first])])) first++;
    if (!this.#order(point, count, first)) return false;
    this.borderCount = 0;
    if (surface.divided || this.spokeCount > count) this.#findBorders();
    return true;
  }

  /** For a point that is known to have one disc of faces and no border. */
  gatherInside(point: number): boolean {
    const { surface } = this;
    if (surface.valences[point] > MAX_VALENCE) return false;
    this.borderCount = 0;
    return this.#order(point, surface.cornersAt(point, this.corners), 0);
  }

  /** −1 unless the point is a neighbour. */
  spokeTo(point: number): number {
    let spoke = this.spokeCount - 1;
    while (spoke >= 0 && this.ring[spoke] !== point) spoke--;
    return spoke;
  }

  inRing(point: number): boolean {
    return this.#marks[point * 2] === this.#mark;
  }

  /** The face that starts at a spoke, or −1 at an open edge. */
  faceAfter(spoke: number): number {
    return spoke < this.faceCount ? spoke : -1;
  }

  /** The face that ends at a spoke, or −1 at an open edge. */
  faceBefore(spoke: number): number {
    return spoke || this.spokeCount > this.faceCount ? spoke - 1 : this.faceCount - 1;
  }

  /** False unless one walk from the first corner passes every face. */
  #order(point: number, count: number, first: number): boolean {
    const { corners, ring } = this;
    const { points } = this.surface;
    const marks = this.#marks;
    const mark = ++this.#mark;
    for (let at = 0; at < count; at++) {
      const start = points[after(corners[at])];
      marks[start * 2] = mark;
      marks[start * 2 + 1] = corners[at];
    }
    let end = points[after(corners[first])];
    for (let at = 0; at < count; at++) {
      if (marks[end * 2] !== mark || (at && end === ring[0])) return false;
      ring[at] = end;
      corners[at] = marks[end * 2 + 1];
      end = points[before(corners[at])];
    }
    ring[count] = end;
    marks[end * 2] = mark;
    this.point = point;
    this.faceCount = count;
    this.spokeCount = end === ring[0] ? count : count + 1;
    return true;
  }

  #findBorders(): void {
    const { surface, corners } = this;
    let count = 0;
    for (let spoke = 0; spoke < this.spokeCount; spoke++) {
      const left = this.faceAfter(spoke);
      const right = this.faceBefore(spoke);
      if (left < 0 || right < 0 || !surface.continues(corners[left], corners[right])) {
        this.borders[count++] = spoke;
      }
    }
    this.borderCount = count;
  }
}
