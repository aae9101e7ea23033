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
  readonly #marks: Int32Array;
  #mark = 0;

  constructor(readonly surface: Surface) {
    this.#marks = new Int32Array(surface.pointCount);
  }

  /**
   * False unless the point's faces make one disc or half disc.
   *
   * @param inside Whether the point is known to be on no border, which saves looking.
   */
  gather(point: number, inside = false): boolean {
    const { surface, corners, ring } = this;
    const { points, valences } = surface;
    if (!valences[point] || valences[point] > MAX_VALENCE) return false;
    const count = surface.cornersAt(point, corners);
    const marks = this.#marks;
    const mark = ++this.#mark;
    for (let at = 0; at < count; at++) {
      const end = points[before(corners[at])];
      if (marks[end] === mark) return false;
      marks[end] = mark;
      ring[at] = points[after(corners[at])];
    }
    let start = 0;
    while (start < count && marks[ring[start]] === mark) start++;
    const open = start < count;

    let end = ring[open ? start : 0];
    marks[end] = mark;
    for (let at = 0; at < count; at++) {
      let found = at;
      while (found < count && ring[found] !== end) found++;
      if (found === count) return false;
      const corner = corners[found];
      corners[found] = corners[at];
      ring[found] = ring[at];
      corners[at] = corner;
      ring[at] = end;
      end = points[before(corner)];
    }
    if (!open && end !== ring[0]) return false;
    ring[count] = end;
    this.point = point;
    this.faceCount = count;
    this.spokeCount = open ? count + 1 : count;
    this.borderCount = 0;
    if (!inside) this.#findBorders();
    return true;
  }

  /** −1 unless the point is a neighbour. */
  spokeTo(point: number): number {
    let spoke = this.spokeCount - 1;
    while (spoke >= 0 && this.ring[spoke] !== point) spoke--;
    return spoke;
  }

  inRing(point: number): boolean {
    return this.#marks[point] === this.#mark;
  }

  /** The face that starts at a spoke, or −1 at an open edge. */
  faceAfter(spoke: number): number {
    return spoke < this.faceCount ? spoke : -1;
  }

  /** The face that ends at a spoke, or −1 at an open edge. */
  faceBefore(spoke: number): number {
    return spoke || this.spokeCount > this.faceCount ? spoke - 1 : this.faceCount - 1;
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
