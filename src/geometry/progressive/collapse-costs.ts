import { AttributeError } from './attribute-error.js';
import { MAX_VALENCE, type Fan } from './fan.js';
import { ShapeError } from './shape-error.js';
import type { Weights } from './simplify-options.js';
import { after, before, type Surface } from './surface.js';
import { weightedChannels } from './weighted-channels.js';

/** What collapses cost: the shape's error and the attributes', by the weight of the point. */
export class CollapseCosts {
  readonly shape: ShapeError;
  /** Of each spoke of the fan that was last priced. */
  readonly spokes = new Float32Array(MAX_VALENCE + 1);
  /** The cost that `priceEdge` or `cheapestInside` found. Returning it would box it. */
  readonly found = new Float32Array(1);
  readonly #surface: Surface;
  readonly #attributes?: AttributeError;
  /** For each point, the greatest weight among its vertices. */
  readonly #weights: Float32Array;

  constructor(surface: Surface, weights: Weights) {
    this.#surface = surface;
    this.shape = new ShapeError(surface, weights);
    const channels = weightedChannels(surface.mesh.attributes, weights);
    if (channels.length) this.#attributes = new AttributeError(surface, channels, weights);
    const { vertices } = weights;
    const heaviest = (this.#weights = new Float32Array(surface.pointCount));
    if (!vertices) heaviest.fill(1);
    else {
      surface.pointOf.forEach((point, vertex) => {
        heaviest[point] = Math.max(heaviest[point], vertices[vertex]);
      });
    }
  }

  isPinned(point: number): boolean {
    return this.#weights[point] === Infinity;
  }

  /** Prices moving a corner's point to another corner of its face, leaving out any other wedge. */
  priceEdge(corner: number, targetCorner: number): void {
    const { points } = this.#surface;
    let cost = this.shape.cost(points[corner], points[targetCorner]);
    if (this.#attributes) cost += this.#attributes.cost(corner, targetCorner);
    this.found[0] = cost * this.#factorOf(points[corner]);
  }

  /** The cheapest neighbour of a point on no border, from its corners in whatever order. */
  cheapestInside(point: number, corners: Int32Array, count: number): number {
    const { points } = this.#surface;
    let best = -1;
    let least = Infinity;
    for (let at = 0; at < count; at++) {
      const next = after(corners[at]);
      let cost = this.shape.cost(point, points[next]);
      if (this.#attributes) cost += this.#attributes.cost(corners[at], next);
      if (!(cost < least)) continue;
      least = cost;
      best = points[next];
    }
    this.found[0] = least * this.#factorOf(point);
    return best;
  }

  /** Fills `spokes`. A point on a border may move only along it. */
  price(fan: Fan): void {
    const { corners, borders, borderCount, point } = fan;
    const attributes = this.#attributes;
    const factor = this.#factorOf(point);
    for (let spoke = 0; spoke < fan.spokeCount; spoke++) {
      if (borderCount && spoke !== borders[0] && spoke !== borders[1]) {
        this.spokes[spoke] = Infinity;
        continue;
      }
      let cost = this.shape.cost(point, fan.ring[spoke]);
      if (attributes) {
        const left = fan.faceAfter(spoke);
        const right = otherWedge(fan, spoke);
        if (left >= 0) cost += attributes.cost(corners[left], after(corners[left]));
        if (right >= 0) cost += attributes.cost(corners[right], before(corners[right]));
      }
      this.spokes[spoke] = cost * factor;
    }
  }

  /** The cheapest of `spokes`, or −1 if none can be had. */
  cheapest(fan: Fan): number {
    let best = -1;
    let least = Infinity;
    for (let spoke = 0; spoke < fan.spokeCount; spoke++) {
      if (!(this.spokes[spoke] < least)) continue;
      least = this.spokes[spoke];
      best = spoke;
    }
    return best;
  }

  /** Hands what the fan's point stands for to the end of a spoke. */
  merge(fan: Fan, spoke: number): void {
    this.shape.merge(fan.point, fan.ring[spoke]);
    if (!this.#attributes) return;
    const { corners } = fan;
    const left = fan.faceAfter(spoke);
    const right = otherWedge(fan, spoke);
    if (left >= 0) this.#attributes.merge(corners[left], after(corners[left]));
    if (right >= 0) this.#attributes.merge(corners[right], before(corners[right]));
  }

  #factorOf(point: number): number {
    return this.#weights[point] * this.shape.widthOf(point);
  }
}

/** The face before a spoke, or −1 unless it has a wedge that the face after has not. */
function otherWedge(fan: Fan, spoke: number): number {
  if (!fan.borderCount) return -1;
  const { surface, corners } = fan;
  const left = fan.faceAfter(spoke);
  const right = fan.faceBefore(spoke);
  if (left < 0 || right < 0) return right;
  return surface.wedgeAt(corners[left]) === surface.wedgeAt(corners[right]) ? -1 : right;
}
