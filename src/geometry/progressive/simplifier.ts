import { invalidArgument } from '../../errors/mortise-error.js';
import type { MeshData } from '../mesh-data.js';
import { AttributeError } from './attribute-error.js';
import { CollapseLog } from './collapse-log.js';
import { CollapseRules } from './collapse-rules.js';
import type { CollapseSequence } from './collapse-sequence.js';
import { Collapser } from './collapser.js';
import { Fan, MAX_VALENCE } from './fan.js';
import { PointQueue } from './point-queue.js';
import { ShapeError } from './shape-error.js';
import { readWeights, type WeightOptions } from './simplify-options.js';
import { after, before, Surface } from './surface.js';
import { weightedChannels } from './weighted-channels.js';

/**
 * Collapses edges, the cheapest first. A point always moves onto a neighbour, so every level uses
 * the mesh's own vertices. The queue holds a lower bound of each point's cost; the rules, which
 * take longer, are asked only when a point comes first.
 */
export class Simplifier {
  readonly #surface: Surface;
  readonly #log: CollapseLog;
  readonly #collapser: Collapser;
  readonly #fan: Fan;
  readonly #rules: CollapseRules;
  readonly #shape: ShapeError;
  readonly #attributes?: AttributeError;
  readonly #queue: PointQueue;
  readonly #pointWeights: Float32Array;
  /** Points that were refused a collapse, which a change nearby may allow. */
  readonly #refused: Uint8Array;
  /** Of each spoke of the fan. */
  readonly #costs = new Float32Array(MAX_VALENCE + 1);
  readonly #nearby = new Int32Array(MAX_VALENCE * 2);

  constructor(mesh: MeshData, options: WeightOptions) {
    const { faceMaterials, indices, attributes } = mesh;
    if (faceMaterials && faceMaterials.length * 3 !== indices.length) {
      const each = `one for each of ${indices.length / 3} faces`;
      throw invalidArgument("The number of the mesh's faceMaterials", each, faceMaterials.length);
    }
    const weights = readWeights(options, attributes.position.length / 3);
    const surface = (this.#surface = new Surface(mesh));
    this.#log = new CollapseLog(mesh);
    this.#collapser = new Collapser(surface, this.#log);
    this.#fan = new Fan(surface);
    this.#rules = new CollapseRules(this.#fan);
    this.#shape = new ShapeError(surface, weights);
    const channels = weightedChannels(attributes, weights);
    if (channels.length) this.#attributes = new AttributeError(surface, channels, weights);
    this.#queue = new PointQueue(surface.pointCount);
    this.#refused = new Uint8Array(surface.pointCount);
    const heaviest = (this.#pointWeights = new Float32Array(surface.pointCount));
    surface.pointOf.forEach((point, vertex) => {
      heaviest[point] = Math.max(heaviest[point], weights.vertices?.[vertex] ?? 1);
    });
  }

  /** Stops at the first level with so few faces or so few vertices, or when nothing may go. */
  run(faces: number, vertices: number): CollapseSequence {
    const log = this.#log;
    const isDone = () => log.faceCount <= faces || log.vertexCount <= vertices;
    this.#collapser.tidy(isDone);
    for (let point = 0; point < this.#surface.pointCount; point++) {
      if (this.#fan.gather(point)) this.#shape.addBorders(this.#fan);
      this.#enqueue(point);
    }
    while (this.#queue.size && !isDone()) this.#tryFirst();
    return log.finish();
  }

  #enqueue(point: number): void {
    const spoke = this.#price(point) ? this.#cheapest() : -1;
    this.#refused[point] = Number(spoke < 0);
    if (spoke < 0) this.#queue.remove(point);
    else this.#queue.set(point, this.#costs[spoke]);
  }

  #tryFirst(): void {
    const queue = this.#queue;
    const point = queue.first;
    let spoke = this.#price(point) ? this.#cheapest() : -1;
    while (spoke >= 0) {
      if (this.#costs[spoke] > queue.costOf(point)) {
        queue.set(point, this.#costs[spoke]);
        if (queue.first !== point) return;
      }
      if (this.#rules.allow(spoke)) return this.#collapse(spoke);
      this.#refused[point] = 1;
      this.#costs[spoke] = Infinity;
      spoke = this.#cheapest();
    }
    this.#refused[point] = 1;
    queue.remove(point);
  }

  /** A point on a border may move only along it, and one where borders meet not at all. */
  #price(point: number): boolean {
    const fan = this.#fan;
    const weight = this.#pointWeights[point];
    if (weight === Infinity || !fan.gather(point) || fan.borderCount > 2) return false;
    const { corners, borders, borderCount } = fan;
    const attributes = this.#attributes;
    for (let spoke = 0; spoke < fan.spokeCount; spoke++) {
      if (borderCount && spoke !== borders[0] && spoke !== borders[1]) {
        this.#costs[spoke] = Infinity;
        continue;
      }
      let cost = this.#shape.cost(point, fan.ring[spoke]);
      if (attributes) {
        const left = fan.faceAfter(spoke);
        const right = this.#otherWedge(spoke);
        if (left >= 0) cost += attributes.cost(corners[left], after(corners[left]));
        if (right >= 0) cost += attributes.cost(corners[right], before(corners[right]));
      }
      this.#costs[spoke] = cost * weight;
    }
    return true;
  }

  /** The face before a spoke, or −1 unless it has a wedge that the face after has not. */
  #otherWedge(spoke: number): number {
    const fan = this.#fan;
    if (!fan.borderCount) return -1;
    const { surface, corners } = fan;
    const left = fan.faceAfter(spoke);
    const right = fan.faceBefore(spoke);
    if (left < 0 || right < 0) return right;
    return surface.wedgeAt(corners[left]) === surface.wedgeAt(corners[right]) ? -1 : right;
  }

  #cheapest(): number {
    let best = -1;
    let least = Infinity;
    for (let spoke = 0; spoke < this.#fan.spokeCount; spoke++) {
      if (this.#costs[spoke] < least) least = this.#costs[(best = spoke)];
    }
    return best;
  }

  #collapse(spoke: number): void {
    const fan = this.#fan;
    const { surface, corners, point } = fan;
    const target = fan.ring[spoke];
    const error = this.#shape.distance(point, target);
    this.#shape.merge(point, target);
    if (this.#attributes) {
      const left = fan.faceAfter(spoke);
      const right = this.#otherWedge(spoke);
      if (left >= 0) this.#mergeWedges(corners[left], after(corners[left]));
      if (right >= 0) this.#mergeWedges(corners[right], before(corners[right]));
    }
    this.#collapser.collapse(fan, spoke);
    this.#log.endLevel(error);
    this.#queue.remove(point);

    // The point's neighbours have gained the target as a place to go.
    for (let face = 0; face < fan.faceCount; face++) {
      const corner = corners[face];
      if (surface.points[corner] < 0) continue;
      this.#offer(after(corner), corner);
      if (face + 1 === fan.faceCount && fan.borderCount) this.#offer(before(corner), corner);
    }
    this.#enqueue(target);
    for (let at = surface.cornersAt(target, this.#nearby) - 1; at >= 0; at--) {
      const next = surface.points[after(this.#nearby[at])];
      const previous = surface.points[before(this.#nearby[at])];
      if (this.#refused[next]) this.#enqueue(next);
      if (this.#refused[previous]) this.#enqueue(previous);
    }
  }

  #mergeWedges(corner: number, into: number): void {
    this.#attributes?.merge(this.#surface.wedgeAt(corner), this.#surface.wedgeAt(into));
  }

  #offer(corner: number, targetCorner: number): void {
    const { points } = this.#surface;
    const point = points[corner];
    if (this.#refused[point]) return;
    const shape = this.#shape.cost(point, points[targetCorner]);
    const attributes = this.#attributes?.cost(corner, targetCorner) ?? 0;
    const cost = (shape + attributes) * this.#pointWeights[point];
    if (cost < this.#queue.costOf(point)) this.#queue.set(point, cost);
  }
}
