// Hoppe, "New Quadric Metric for Simplifying Meshes with Appearance Attributes", 1999.
import { Quadrics } from './quadrics.js';
import { weightsAt, type Weights } from './simplify-options.js';
import type { Surface } from './surface.js';
import type { Channel } from './weighted-channels.js';

/** An error times the area that has it is a squared distance. This sets it beside the shape's. */
const EXCHANGE_RATE = 1 / 256;
/** For each channel of each wedge: its value, its weight, and weighted sums of x, y, z, d and 1. */
const SIZE = 7;

/** How far a wedge's attributes would be from what the faces that it stands for interpolate. */
export class AttributeError {
  readonly #surface: Surface;
  readonly #channelCount: number;
  readonly #squares: Quadrics;
  readonly #terms: Float64Array;
  readonly #plane = new Float64Array(5);
  /** The gradients of the second and third barycentric coordinates. */
  readonly #slopes = new Float64Array(6);

  constructor(surface: Surface, channels: readonly Channel[], weights: Weights) {
    this.#surface = surface;
    this.#channelCount = channels.length;
    this.#squares = new Quadrics(surface.wedgeCount);
    this.#terms = new Float64Array(surface.wedgeCount * channels.length * SIZE);
    channels.forEach((channel, index) => this.#readChannel(channel, index, weights));
    for (let face = 0; face < surface.points.length / 3; face++) {
      if (surface.planes[face * 4 + 3]) this.#addFace(face, channels);
    }
  }

  /** Of giving one corner's wedge the place and the values of another's. */
  cost(corner: number, targetCorner: number): number {
    const surface = this.#surface;
    const { positions } = surface;
    const terms = this.#terms;
    const wedge = surface.wedgeAt(corner);
    const target = surface.points[targetCorner];
    const x = positions[target * 3];
    const y = positions[target * 3 + 1];
    const z = positions[target * 3 + 2];
    const size = this.#channelCount * SIZE;
    let from = surface.wedgeAt(targetCorner) * size;
    let sum = this.#squares.sumAt(wedge, positions, target);
    for (let at = wedge * size, end = at + size; at < end; at += SIZE, from += SIZE) {
      const expected = terms[at + 2] * x + terms[at + 3] * y + terms[at + 4] * z + terms[at + 5];
      sum += terms[from] * (terms[from] * terms[at + 6] - 2 * expected);
    }
    // An attribute that is not a number has no say.
    return sum > 0 ? sum * EXCHANGE_RATE : 0;
  }

  merge(corner: number, targetCorner: number): void {
    const wedge = this.#surface.wedgeAt(corner);
    const into = this.#surface.wedgeAt(targetCorner);
    const terms = this.#terms;
    const size = this.#channelCount * SIZE;
    this.#squares.merge(wedge, into);
    for (let at = 0; at < size; at += SIZE) {
      for (let term = at + 2; term < at + SIZE; term++) {
        terms[into * size + term] += terms[wedge * size + term];
      }
    }
  }

  #readChannel(channel: Channel, index: number, weights: Weights): void {
    const { wedgeOf, originals } = this.#surface;
    const terms = this.#terms;
    const faceted = new Uint8Array(this.#surface.wedgeCount);
    for (let vertex = 0, seen = 0; vertex < wedgeOf.length; vertex++) {
      const wedge = wedgeOf[vertex];
      const at = (wedge * this.#channelCount + index) * SIZE;
      if (wedge === seen) {
        terms[at] = channel.values[vertex * channel.stride + channel.offset];
        seen++;
      } else if (channel.facing && originals[vertex] === vertex) faceted[wedge] = 1;
      // Facets' normals say nothing that the shape does not.
      const weight = channel.weightIn(weightsAt(weights, vertex));
      terms[at + 1] = faceted[wedge] ? 0 : Math.max(terms[at + 1], weight);
    }
  }

  #addFace(face: number, channels: readonly Channel[]): void {
    const surface = this.#surface;
    const { vertices, positions, planes } = surface;
    const terms = this.#terms;
    const plane = this.#plane;
    const slopes = this.#slopes;
    const corner = face * 3;
    const origin = surface.points[corner] * 3;
    this.#findSlope(face, corner + 2, corner, 0);
    this.#findSlope(face, corner, corner + 1, 3);
    for (let index = 0; index < channels.length; index++) {
      const { values, stride, offset } = channels[index];
      const first = values[vertices[corner] * stride + offset];
      const second = values[vertices[corner + 1] * stride + offset] - first;
      const third = values[vertices[corner + 2] * stride + offset] - first;
      plane[3] = first;
      for (let axis = 0; axis < 3; axis++) {
        plane[axis] = second * slopes[axis] + third * slopes[axis + 3];
        plane[3] -= plane[axis] * positions[origin + axis];
      }
      for (let each = corner; each < corner + 3; each++) {
        const wedge = surface.wedgeAt(each);
        const at = (wedge * channels.length + index) * SIZE;
        const weight = planes[face * 4 + 3] * terms[at + 1];
        if (!weight) continue;
        plane[4] = weight;
        this.#squares.add(wedge, plane);
        for (let term = 0; term < 4; term++) terms[at + 2 + term] += weight * plane[term];
        terms[at + 6] += weight;
      }
    }
  }

  /** The gradient of the coordinate that is 0 on an edge, and 1 at the corner opposite. */
  #findSlope(face: number, start: number, end: number, at: number): void {
    const { planes: n, positions: p, points } = this.#surface;
    const twiceArea = n[face * 4 + 3] * 2;
    const x = (p[points[end] * 3] - p[points[start] * 3]) / twiceArea;
    const y = (p[points[end] * 3 + 1] - p[points[start] * 3 + 1]) / twiceArea;
    const z = (p[points[end] * 3 + 2] - p[points[start] * 3 + 2]) / twiceArea;
    this.#slopes[at] = n[face * 4 + 1] * z - n[face * 4 + 2] * y;
    this.#slopes[at + 1] = n[face * 4 + 2] * x - n[face * 4] * z;
    this.#slopes[at + 2] = n[face * 4] * y - n[face * 4 + 1] * x;
  }
}
