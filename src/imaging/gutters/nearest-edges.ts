// A quadtree in which each cell hands on only the edges that can be the nearest somewhere in it.
import { grown } from '../../math/grown.js';
import { nextCorner } from './find-outline.js';
import { DERIVED, INSIDE, type TexelMaps } from './gutter-maps.js';
import type { Triangles } from './place-triangles.js';

const LEAF_SIDE = 4;
/** In texels. It keeps edges that only rounding would rule out. */
const SLACK = 1e-6;

/** Makes gutters of the texels within reach of an outline, each with its exact nearest point. */
export class NearestEdges {
  readonly #maps: TexelMaps;
  readonly #triangles: Triangles;
  readonly #reach: number;
  /** The edges of the cell in hand, after those of each cell above it. */
  #edges: Int32Array;
  /** Where `#measure` measures from. */
  readonly #from = { x: 0.5, y: 0.5 };
  /** What it finds: the nearest point, how far along the edge that is, and the squared distance. */
  readonly #nearest = { x: 0.5, y: 0.5, along: 0.5, squared: 0.5 };
  readonly #cornerDistances = new Float64Array(4);

  constructor(maps: TexelMaps, triangles: Triangles, outline: Int32Array, reach: number) {
    this.#maps = maps;
    this.#triangles = triangles;
    this.#edges = outline;
    this.#reach = reach;
  }

  fill(): void {
    let side = LEAF_SIDE;
    while (side < Math.max(this.#maps.width, this.#maps.height)) side *= 2;
    if (this.#edges.length > 0) this.#visit(0, 0, side, 0, this.#edges.length);
  }

  #visit(left: number, top: number, side: number, start: number, end: number): void {
    if (left >= this.#maps.width || top >= this.#maps.height) return;
    const kept = this.#narrow(left, top, side, start, end);
    if (kept === end) return;
    if (side === LEAF_SIDE) return this.#fillLeaf(left, top, end, kept);
    const half = side / 2;
    for (let child = 0; child < 4; child++) {
      this.#visit(left + (child & 1) * half, top + (child >> 1) * half, half, end, kept);
    }
  }

  /** Copies the edges that matter to a cell to the top of the stack, and gives the new top. */
  #narrow(left: number, top: number, side: number, start: number, end: number): number {
    const { width, height, classes } = this.#maps;
    const from = this.#from;
    const nearest = this.#nearest;
    const halfX = (Math.min(side, width - left) - 1) / 2;
    const halfY = (Math.min(side, height - top) - 1) / 2;
    const radius = Math.sqrt(halfX * halfX + halfY * halfY) + SLACK;
    const x = (from.x = left + 0.5 + halfX);
    const y = (from.y = top + 0.5 + halfY);
    const best = this.#findNearest(start, end);
    const least = Math.sqrt(nearest.squared);
    if (least > this.#reach + radius) return end;
    // No outline crosses the cell, so all of it is inside if one texel is.
    if (least > radius && classes[top * width + left] === INSIDE) return end;

    const bounds = this.#cornerDistances;
    for (let corner = 0; corner < 4; corner++) {
      from.x = corner & 1 ? x + halfX : x - halfX;
      from.y = corner & 2 ? y + halfY : y - halfY;
      this.#measure(best);
      bounds[corner] = Math.sqrt(nearest.squared) + SLACK;
    }
    from.x = x;
    from.y = y;
    if (this.#edges.length < end * 2 - start) this.#edges = grown(this.#edges, end * 2);
    const edges = this.#edges;
    let kept = end;
    for (let at = start; at < end; at++) {
      this.#measure(edges[at]);
      const distance = Math.sqrt(nearest.squared);
      if (distance > this.#reach + radius) continue;
      // Distance from an edge is convex. So where this one's tangent plane is above the best
      // edge's distance at all four corners, it loses throughout the cell.
      const riseX = ((x - nearest.x) / distance) * halfX;
      const riseY = ((y - nearest.y) / distance) * halfY;
      const loses =
        distance - riseX - riseY > bounds[0] &&
        distance + riseX - riseY > bounds[1] &&
        distance - riseX + riseY > bounds[2] &&
        distance + riseX + riseY > bounds[3];
      if (!loses) edges[kept++] = edges[at];
    }
    return kept;
  }

  #fillLeaf(left: number, top: number, start: number, end: number): void {
    const { width, height, wrap, classes, faces, barycentrics, texels } = this.#maps;
    const nearest = this.#nearest;
    for (let row = top; row < Math.min(top + LEAF_SIDE, height); row++) {
      for (let column = left; column < Math.min(left + LEAF_SIDE, width); column++) {
        const at = row * width + column;
        if (classes[at] === INSIDE) continue;
        this.#from.x = column + 0.5;
        this.#from.y = row + 0.5;
        const edge = this.#findNearest(start, end);
        const { x, y, along, squared } = nearest;
        if (squared > this.#reach * this.#reach) continue;
        const corner = edge % 3;
        classes[at] = DERIVED;
        faces[at] = this.#triangles.faces[(edge - corner) / 3];
        barycentrics[at * 2] = corner === 0 ? 1 - along : corner === 2 ? along : 0;
        barycentrics[at * 2 + 1] = corner === 1 ? 1 - along : corner === 0 ? along : 0;
        texels[at * 2] = wrap ? x - Math.floor(x / width) * width : x;
        texels[at * 2 + 1] = wrap ? y - Math.floor(y / height) * height : y;
      }
    }
  }

  /** The first of the nearest edges, which it leaves measured. */
  #findNearest(start: number, end: number): number {
    const edges = this.#edges;
    let best = edges[start];
    let least = Infinity;
    for (let at = start; at < end; at++) {
      this.#measure(edges[at]);
      if (this.#nearest.squared >= least) continue;
      least = this.#nearest.squared;
      best = edges[at];
    }
    if (best !== edges[end - 1]) this.#measure(best);
    return best;
  }

  #measure(edge: number): void {
    const { corners } = this.#triangles;
    const { x, y } = this.#from;
    const nearest = this.#nearest;
    const next = nextCorner(edge);
    const startX = corners[edge * 2];
    const startY = corners[edge * 2 + 1];
    const runX = corners[next * 2] - startX;
    const runY = corners[next * 2 + 1] - startY;
    const dot = (x - startX) * runX + (y - startY) * runY;
    const along = dot > 0 ? Math.min(dot / (runX * runX + runY * runY), 1) : 0;
    nearest.along = along;
    nearest.x = along < 1 ? startX + runX * along : corners[next * 2];
    nearest.y = along < 1 ? startY + runY * along : corners[next * 2 + 1];
    nearest.squared = (x - nearest.x) * (x - nearest.x) + (y - nearest.y) * (y - nearest.y);
  }
}
