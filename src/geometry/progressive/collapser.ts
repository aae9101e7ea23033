import type { CollapseLog } from './collapse-log.js';
import { MAX_VALENCE, type Fan } from './fan.js';
import { after, before, type Surface } from './surface.js';

/** Carries out collapses on a surface, and logs the faces and vertices that go. */
export class Collapser {
  readonly #surface: Surface;
  readonly #log: CollapseLog;
  /** How many corners each vertex has. */
  readonly #uses: Int32Array;
  readonly #nearby = new Int32Array(MAX_VALENCE);
  /** The vertex that each face of the fan moves to. */
  readonly #moves = new Int32Array(MAX_VALENCE);
  readonly #normal = new Float64Array(4);

  constructor(surface: Surface, log: CollapseLog) {
    this.#surface = surface;
    this.#log = log;
    this.#uses = new Int32Array(surface.pointOf.length);
    const { points, vertices } = surface;
    for (let corner = 0; corner < points.length; corner++) {
      if (points[corner] >= 0) this.#uses[vertices[corner]]++;
    }
  }

  /** Drops what cannot be seen, a level at a time: copies of vertices, collapsed faces, strays. */
  tidy(isDone: () => boolean): void {
    const { points, vertices, originals, pointOf } = this.#surface;
    const log = this.#log;
    const sound = points.findIndex((point) => point >= 0);
    if (sound < 0) return;
    for (let vertex = 0; vertex < originals.length && !isDone(); vertex++) {
      if (originals[vertex] === vertex) continue;
      log.removeVertex(vertex, originals[vertex]);
      log.endLevel(0);
    }
    for (let corner = 0; corner < points.length && !isDone(); corner += 3) {
      if (points[corner] >= 0) continue;
      log.removeFace(corner / 3);
      log.endLevel(0);
    }
    for (let vertex = 0; vertex < originals.length && !isDone(); vertex++) {
      if (this.#uses[vertex] || !log.hasVertex(vertex)) continue;
      const placed = this.#surface.valences[pointOf[vertex]];
      log.removeVertex(vertex, placed ? this.#heirOf(vertex) : vertices[sound]);
      log.endLevel(0);
    }
  }

  /** Slides a fan's point down a spoke. */
  collapse(fan: Fan, spoke: number): void {
    const surface = this.#surface;
    const { vertices } = surface;
    const { corners, faceCount } = fan;
    const left = fan.faceAfter(spoke);
    const right = fan.faceBefore(spoke);
    const moves = this.#moves;
    for (let face = 0; face < faceCount; face++) {
      if (face === left || face === right) continue;
      const isLeft =
        right < 0 ||
        (left >= 0 && surface.wedgeAt(corners[face]) === surface.wedgeAt(corners[left]));
      const heir = vertices[isLeft ? after(corners[left]) : before(corners[right])];
      moves[face] = surface.faceted ? this.#bestFacet(fan, face, heir) : heir;
    }
    if (left >= 0) this.#removeFace((corners[left] / 3) | 0);
    if (right >= 0) this.#removeFace((corners[right] / 3) | 0);
    for (let face = 0; face < faceCount; face++) {
      if (face === left || face === right) continue;
      const vertex = vertices[corners[face]];
      if (this.#log.hasVertex(vertex)) this.#log.removeVertex(vertex, moves[face]);
      this.#uses[moves[face]]++;
      surface.attach(corners[face], moves[face]);
    }
    surface.valences[fan.point] = 0;
    if (left >= 0) this.#dropUnused(corners[left], after(corners[left]));
    if (right >= 0) this.#dropUnused(corners[right], before(corners[right]));
  }

  #removeFace(face: number): void {
    for (let at = face * 3; at < face * 3 + 3; at++) this.#uses[this.#surface.vertices[at]]--;
    this.#surface.removeFace(face);
    this.#log.removeFace(face);
  }

  /** The vertices that only a face which has gone was using. */
  #dropUnused(moved: number, target: number): void {
    const { vertices } = this.#surface;
    const first = moved - (moved % 3);
    for (let corner = first; corner < first + 3; corner++) {
      const vertex = vertices[corner];
      if (this.#uses[vertex] || !this.#log.hasVertex(vertex)) continue;
      this.#log.removeVertex(vertex, this.#heirOf(corner === moved ? vertices[target] : vertex));
    }
  }

  /** The vertex if it is in use, or else one at its point that is, and of its wedge if possible. */
  #heirOf(vertex: number): number {
    if (this.#uses[vertex]) return vertex;
    const surface = this.#surface;
    let at = surface.cornersAt(surface.pointOf[vertex], this.#nearby) - 1;
    while (at && surface.wedgeAt(this.#nearby[at]) !== surface.wedgeOf[vertex]) at--;
    return surface.vertices[this.#nearby[at]];
  }

  /** Of the vertices in an heir's wedge, the one whose normal best suits a face once it moves. */
  #bestFacet(fan: Fan, face: number, heir: number): number {
    const surface = this.#surface;
    const { vertices, wedgeOf } = surface;
    const { corners, ring } = fan;
    const target = surface.pointOf[heir];
    // A vertex has one parent, so all of its faces follow the first.
    for (let other = 0; other < face; other++) {
      const stays = ring[other] !== target && ring[other + 1] !== target;
      if (stays && vertices[corners[other]] === vertices[corners[face]]) return this.#moves[other];
    }
    const { normal = [] } = surface.mesh.attributes;
    const facing = this.#normal;
    surface.normalOf(target, ring[face], ring[face + 1], facing);
    let best = heir;
    let bestFit = -Infinity;
    for (let at = surface.cornersAt(target, this.#nearby) - 1; at >= 0; at--) {
      const vertex = vertices[this.#nearby[at]];
      if (wedgeOf[vertex] !== wedgeOf[heir]) continue;
      let fit = 0;
      for (let axis = 0; axis < 3; axis++) fit += facing[axis] * normal[vertex * 3 + axis];
      if (fit <= bestFit) continue;
      best = vertex;
      bestFit = fit;
    }
    return best;
  }
}
