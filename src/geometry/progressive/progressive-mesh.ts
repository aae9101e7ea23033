import { asJson } from '../../errors/as-json.js';
import { invalidArgument } from '../../errors/mortise-error.js';
import { checkOptionNames } from '../../errors/options.js';
import type { MeshAttributes } from '../mesh-data.js';
import type { RemappedMesh } from '../remapped-mesh.js';
import {
  ancestorsAt,
  invert,
  select,
  sliceLevels,
  type CollapseSequence,
} from './collapse-sequence.js';
import { listCorners, type CornerLists } from './corner-lists.js';
import { checkCount, levelOf, levelWithin, meshAt, sourceOrder, type Detail } from './levels.js';

/** The ends of a range of faces or vertices. One that is left out stays as it is. */
export interface TrimRange {
  readonly min?: number;
  readonly max?: number;
}

/**
 * A mesh at every detail between two limits. It starts at the finest. The vertices never change:
 * draw the first `indexCount` of `indices` over `attributes`.
 *
 * @example
 * const progressive = createProgressiveMesh(createTorus());
 * progressive.setFaceCount(200);
 * const { mesh } = progressive.toMesh();
 */
export class ProgressiveMesh {
  /** Changed in place as the detail changes. Only the first `indexCount` are in use. */
  readonly indices: Uint16Array | Uint32Array;
  readonly #lists: CornerLists;
  #level = 0;

  /** @param sequence Plain data, which a worker can post and several progressive meshes can share. */
  constructor(readonly sequence: CollapseSequence) {
    this.indices = sequence.mesh.indices.slice();
    this.#lists = listCorners(sequence);
  }

  /** Every vertex, the longest-lived first. Only the first `vertexCount` are in use. */
  get attributes(): MeshAttributes {
    return this.sequence.mesh.attributes;
  }

  /** For each face of `indices`, if the source mesh had them. */
  get faceMaterials(): Uint32Array | undefined {
    return this.sequence.mesh.faceMaterials;
  }

  /** For each face of `indices`, the one in the source mesh. */
  get faceRemap(): Uint32Array {
    return this.sequence.faceRemap;
  }

  /** For each vertex of `attributes`, the one in the source mesh. */
  get vertexRemap(): Uint32Array {
    return this.sequence.vertexRemap;
  }

  get faceCount(): number {
    return this.sequence.faceCounts[this.#level];
  }

  get vertexCount(): number {
    return this.sequence.vertexCounts[this.#level];
  }

  get indexCount(): number {
    return this.faceCount * 3;
  }

  get minFaces(): number {
    return this.sequence.faceCounts[this.sequence.faceCounts.length - 1];
  }

  get maxFaces(): number {
    return this.sequence.faceCounts[0];
  }

  get minVertices(): number {
    return this.sequence.vertexCounts[this.sequence.vertexCounts.length - 1];
  }

  get maxVertices(): number {
    return this.sequence.vertexCounts[0];
  }

  /** About how far the current detail is from the source mesh, in its units. */
  get error(): number {
    return this.sequence.errors[this.#level];
  }

  /** Takes the finest detail with at most so many faces, or else the coarsest. */
  setFaceCount(faces: number): void {
    checkCount('faces', faces);
    this.#moveTo(levelWithin(this.sequence.faceCounts, faces));
  }

  /** Takes the finest detail with at most so many vertices, or else the coarsest. */
  setVertexCount(vertices: number): void {
    checkCount('vertices', vertices);
    this.#moveTo(levelWithin(this.sequence.vertexCounts, vertices));
  }

  /** The `error` of a detail. It never falls as the detail does. */
  errorAt(detail: Detail): number {
    return this.sequence.errors[levelOf(this.sequence, detail)];
  }

  /** The fewest faces whose error is at most this, or else `maxFaces`. */
  facesForError(error: number): number {
    checkCount('error', error);
    const { errors, faceCounts } = this.sequence;
    let low = 0;
    let high = errors.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >>> 1;
      if (errors[middle] <= error) low = middle;
      else high = middle - 1;
    }
    return faceCounts[low];
  }

  /** A compact copy of a detail, or of the current one, in the order of the source mesh. */
  toMesh(detail?: Detail): RemappedMesh {
    return meshAt(this.sequence, detail ? levelOf(this.sequence, detail) : this.#level);
  }

  /** For each vertex of `toMesh(fine)`, its ancestor among the vertices of `toMesh(coarse)`. */
  vertexHistory(fine: Detail, coarse: Detail): Uint32Array {
    const { sequence } = this;
    const { vertexRemap, vertexCounts } = sequence;
    const from = levelOf(sequence, fine);
    const to = levelOf(sequence, coarse);
    if (to < from) {
      const rule = `no finer than ${JSON.stringify(fine)}`;
      throw invalidArgument('The coarse detail', rule, asJson(coarse));
    }
    const ancestors = select(
      ancestorsAt(sequence, to),
      sourceOrder(vertexRemap, vertexCounts[from]),
    );
    return select(invert(sourceOrder(vertexRemap, vertexCounts[to])), ancestors);
  }

  /** A copy with a narrower range of faces. Its remaps still lead to the source mesh. */
  trimByFaces(range: TrimRange): ProgressiveMesh {
    return this.#trim('trimByFaces', this.sequence.faceCounts, range);
  }

  /** A copy with a narrower range of vertices. Its remaps still lead to the source mesh. */
  trimByVertices(range: TrimRange): ProgressiveMesh {
    return this.#trim('trimByVertices', this.sequence.vertexCounts, range);
  }

  #trim(owner: string, counts: Uint32Array, range: TrimRange): ProgressiveMesh {
    checkOptionNames(owner, range, ['min', 'max']);
    const { min = 0, max = Infinity } = range;
    checkCount(`The min of ${owner}`, min);
    checkCount(`The max of ${owner}`, max);
    if (min > max) throw invalidArgument(`The min of ${owner}`, `at most the max, ${max}`, min);
    const finest = levelWithin(counts, max);
    const coarsest = Math.max(
      finest,
      counts.findLastIndex((count) => count >= min),
    );
    const trimmed = new ProgressiveMesh(sliceLevels(this.sequence, finest, coarsest));
    trimmed.#moveTo(Math.min(Math.max(this.#level, finest), coarsest) - finest);
    return trimmed;
  }

  #moveTo(level: number): void {
    const { indices } = this;
    const { parents, vertexCounts } = this.sequence;
    const { starts, corners } = this.#lists;
    const from = vertexCounts[this.#level];
    const to = vertexCounts[level];
    for (let vertex = from - 1; vertex >= to; vertex--) {
      const parent = parents[vertex];
      for (let at = starts[vertex]; at < starts[vertex + 1]; at++) indices[corners[at]] = parent;
    }
    for (let vertex = from; vertex < to; vertex++) {
      for (let at = starts[vertex]; at < starts[vertex + 1]; at++) indices[corners[at]] = vertex;
    }
    this.#level = level;
  }
}
