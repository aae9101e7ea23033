import { invalidArgument } from '../../errors/mortise-error.js';
import type { MeshData } from '../mesh-data.js';
import { CollapseCosts } from './collapse-costs.js';
import { CollapseLog } from './collapse-log.js';
import { CollapseRules } from './collapse-rules.js';
import type { CollapseSequence } from './collapse-sequence.js';
import { Collapser } from './collapser.js';
import { Fan, MAX_VALENCE } from './fan.js';
import { PointQueue } from './point-queue.js';
import { readWeights, type WeightOptions } from './simplify-options.js';
import { after, before, Surface } from './surface.js';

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
  readonly #costs: CollapseCosts;
  readonly #queue: PointQueue;
  /** Points that may move any way. Most are such, and are priced without ordering their faces. */
  readonly #inside: Uint8Array;
  /** For each of those, the neighbour whose cost is in the queue, or −1. */
  readonly #targets: Int32Array;
  /** Points that were refused a collapse, which a change nearby may allow. */
  readonly #refused: Uint8Array;
  readonly #own = new Int32Array(MAX_VALENCE);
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
    this.#costs = new CollapseCosts(surface, weights);
    this.#queue = new PointQueue(surface.pointCount);
    this.#inside = new Uint8Array(surface.pointCount);
    this.#targets = new Int32Array(surface.pointCount).fill(-1);
    this.#refused = new Uint8Array(surface.pointCount);
  }

  /** Stops at the first level with so few faces or so few vertices, or when nothing may go. */
  run(faces: number, vertices: number): CollapseSequence {
    const log = this.#log;
    const isDone = () => log.faceCount <= faces || log.vertexCount <= vertices;
    this.#collapser.tidy(isDone);
    for (let point = 0; point < this.#surface.pointCount; point++) this.#start(point);
    while (this.#queue.size && !isDone()) this.#tryFirst();
    return log.finish();
  }

  #start(point: number): void {
    const fan = this.#fan;
    if (fan.gather(point)) {
      if (!fan.borderCount && !this.#costs.isPinned(point)) {
        this.#inside[point] = 1;
        return this.#enqueueInside(point, fan.corners, fan.faceCount);
      }
      this.#costs.shape.addBorders(fan);
    }
    this.#enqueue(point);
  }

  #enqueue(point: number): void {
    if (this.#inside[point]) {
      return this.#enqueueInside(point, this.#own, this.#surface.cornersAt(point, this.#own));
    }
    let spoke = -1;
    if (this.#gather(point)) {
      this.#costs.price(this.#fan);
      spoke = this.#costs.cheapest(this.#fan);
    }
    this.#refused[point] = Number(spoke < 0);
    if (spoke < 0) this.#queue.remove(point);
    else this.#queue.set(point, this.#costs.spokes[spoke]);
  }

  #enqueueInside(point: number, corners: Int32Array, count: number): void {
    this.#targets[point] = this.#costs.cheapestInside(point, corners, count);
    this.#refused[point] = 0;
    this.#queue.set(point, this.#costs.found[0]);
  }

  /** False for a point that must stay, as one where borders meet must. */
  #gather(point: number): boolean {
    const fan = this.#fan;
    if (this.#inside[point]) return fan.gatherInside(point);
    return !this.#costs.isPinned(point) && fan.gather(point) && fan.borderCount <= 2;
  }

  #tryFirst(): void {
    const fan = this.#fan;
    const queue = this.#queue;
    const costs = this.#costs;
    const point = queue.first;
    if (this.#gather(point)) {
      const planned = fan.spokeTo(this.#targets[point]);
      if (planned >= 0 && this.#rules.allow(planned)) return this.#collapse(planned);
      costs.price(fan);
      if (planned >= 0) this.#refuse(planned);
      for (let spoke = costs.cheapest(fan); spoke >= 0; spoke = costs.cheapest(fan)) {
        if (costs.spokes[spoke] > queue.costOf(point)) {
          queue.set(point, costs.spokes[spoke]);
          if (this.#inside[point]) this.#targets[point] = fan.ring[spoke];
          if (queue.first !== point) return;
        }
        if (this.#rules.allow(spoke)) return this.#collapse(spoke);
        this.#refuse(spoke);
      }
    }
    this.#refused[point] = 1;
    queue.remove(point);
  }

  #refuse(spoke: number): void {
    this.#refused[this.#fan.point] = 1;
    this.#costs.spokes[spoke] = Infinity;
  }

  #collapse(spoke: number): void {
    const fan = this.#fan;
    const { surface, corners, point } = fan;
    const { points } = surface;
    const target = fan.ring[spoke];
    const error = this.#costs.shape.distance(point, target);
    this.#costs.merge(fan, spoke);
    this.#collapser.collapse(fan, spoke);
    this.#log.endLevel(error);
    this.#queue.remove(point);

    // The point's neighbours have gained the target as a place to go, unless they had it.
    const tip = spoke + 1 === fan.spokeCount && !fan.borderCount ? 0 : spoke + 1;
    for (let face = 0; face < fan.faceCount; face++) {
      const corner = corners[face];
      if (points[corner] < 0) continue;
      if (face !== tip) this.#offer(after(corner), corner);
      if (face + 1 === fan.faceCount && fan.borderCount) this.#offer(before(corner), corner);
    }
    const nearby = this.#nearby;
    const count = surface.cornersAt(target, nearby);
    const inside = this.#inside[target];
    if (inside) this.#enqueueInside(target, nearby, count);
    else this.#enqueue(target);
    for (let at = 0; at < count; at++) {
      this.#retry(points[after(nearby[at])]);
      if (!inside) this.#retry(points[before(nearby[at])]);
    }
  }

  #retry(point: number): void {
    if (this.#refused[point]) this.#enqueue(point);
  }

  #offer(corner: number, targetCorner: number): void {
    const { points } = this.#surface;
    const point = points[corner];
    if (this.#refused[point]) return;
    this.#costs.priceEdge(corner, targetCorner);
    const cost = this.#costs.found[0];
    if (!(cost < this.#queue.costOf(point))) return;
    this.#queue.set(point, cost);
    if (this.#inside[point]) this.#targets[point] = points[targetCorner];
  }
}
