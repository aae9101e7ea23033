import {
  addScaled,
  cross,
  directionOf,
  dot,
  lengthOf,
  scale,
  subtract,
  vectorAt,
  type Vector3,
} from '../../math/vector.js';
import type { TexelLayout } from '../transfer.js';
import { combine, cornersOf, type PlacedSurface } from './place-surface.js';
import { mix } from './sampling.js';

/** A point to bake. */
export interface Sample {
  /** In the bake's space. */
  readonly position: Vector3;
  /** In the mesh's own, of any length. */
  readonly normal: Vector3;
  /** The faces that it lies on. */
  readonly faces: readonly number[];
}

/** The points that a surface needs baked, and how their values make its transfer. */
export interface SampleSet {
  /** How many samples the transfer has, and which of them are traced. */
  readonly size: number;
  readonly traced: Uint32Array;
  readonly texels?: TexelLayout;
  sampleAt(index: number): Sample;
  /** Fills in the others, given `stride` values for each. */
  complete(values: Float32Array, stride: number): void;
}

/** Samples as a thread traces them, in the bake's space. */
export interface SampleBatch {
  /** The mesh's three axes. */
  readonly axes: Float64Array;
  readonly normals: Float64Array;
  readonly seeds: Int32Array;
  /** Six numbers each: a point that rays leave from, and the normal of the face under it. */
  readonly footholds: Float64Array;
  /** Where each sample's footholds start, and last their total. */
  readonly starts: Uint32Array;
}

/** A foothold lies this far into its face, in shares of the face's largest coordinate… */
const INSET = 2 ** -16;
/** …or of the way to its centre, if that is less. */
const MOST_INSET = 2 ** -6;
/** Its height, in insets: above the rounding of positions, but under a wall that leans over it. */
const LIFT = 2 ** -5;
/** A face this much thinner than it is long has a normal that may be mostly rounding. */
const SLIVER = 2 ** -12;

export function createBatch(surface: PlacedSurface, samples: readonly Sample[]): SampleBatch {
  const normals = new Float64Array(samples.length * 3);
  const seeds = new Int32Array(samples.length);
  const starts = new Uint32Array(samples.length + 1);
  const footholds: number[] = [];
  samples.forEach((sample, at) => {
    const { position } = sample;
    const sound = sample.faces.filter((face) => !isSliver(surface, face));
    const faces = sound.length ? sound : sample.faces;
    const ups = faces.map((face) => vectorAt(surface.faceNormals, face));
    const given = directionOf(combine(surface.normalAxes, sample.normal));
    const normal = given?.every(Number.isFinite) ? given : (ups.at(0) ?? surface.axes[1]);
    // Where normals and winding disagree, the normals say which side is seen.
    const side = ups.some((up) => dot(up, normal) > 0) ? 1 : -1;
    faces.forEach((face, index) => {
      const up = scale(ups[index], side);
      footholds.push(...footholdOn(cornersOf(surface, face), position, up), ...up);
    });
    if (!faces.length) {
      footholds.push(...addScaled(position, normal, reachOf(position) * INSET * LIFT), ...normal);
    }
    normals.set(normal, at * 3);
    // By place, so that the two sides of a seam have the same noise. Adding 0 turns −0 into 0.
    seeds[at] = new Int32Array(Float32Array.from(position, (value) => value + 0).buffer).reduce(
      mix,
    );
    starts[at + 1] = footholds.length / 6;
  });
  const axes = Float64Array.from(surface.axes.flat());
  return { axes, normals, seeds, starts, footholds: Float64Array.from(footholds) };
}

/** A vertex of a corner lies in the walls. A point a little way into its face lies between them. */
function footholdOn(corners: readonly [Vector3, Vector3, Vector3], point: Vector3, up: Vector3) {
  const center = combine(corners, [1 / 3, 1 / 3, 1 / 3]);
  const radius = Math.max(...corners.map((corner) => lengthOf(subtract(corner, center))));
  const share = Math.min(MOST_INSET, (Math.max(...corners.map(reachOf)) * INSET) / radius);
  return addScaled(addScaled(point, subtract(center, point), share), up, share * radius * LIFT);
}

function reachOf(point: Vector3): number {
  return Math.max(...point.map(Math.abs));
}

function isSliver(surface: PlacedSurface, face: number): boolean {
  const [a, b, c] = cornersOf(surface, face);
  const edges = [subtract(b, a), subtract(c, a), subtract(c, b)];
  const longestSquared = Math.max(...edges.map((edge) => dot(edge, edge)));
  return lengthOf(cross(edges[0], edges[1])) < longestSquared * SLIVER;
}
