import { MortiseError } from '../../errors/mortise-error.js';
import type { MeshData } from '../mesh-data.js';
import type { Displacement } from './create-displacement.js';
import { HeightSampler } from './height-sampler.js';
import { squareTangent } from './square-tangent.js';

/** Twins whose normals are this near, about 2.5°, are shaded as one. */
const SMOOTH_COSINE = 0.999;
/** How many differently shaded twins are compared. It bounds the work at the tip of a cone. */
const MOST_CREASES = 16;

/** Moves a tessellation's vertices along their normals, and turns the normals to match. */
export class Displacer {
  readonly #sampler: HeightSampler;
  readonly #normal: Float32Array;
  /** Four numbers for each vertex. */
  readonly #sums: Float64Array;
  /** For each vertex, the first twin that is shaded like it; and for that, the next that is not. */
  readonly #groups: Uint32Array;
  readonly #nextGroups: Uint32Array;

  /** @param twins For each vertex, the first one at that point of the surface. */
  constructor(
    displacement: Displacement,
    private readonly mesh: MeshData,
    private readonly twins: Uint32Array,
  ) {
    if (!(displacement as Partial<Displacement>).mips) {
      throw new MortiseError('invalid-argument', 'Make a displacement with createDisplacement.');
    }
    const uvs = mesh.attributes[displacement.uv];
    if (!uvs) {
      const problem = `The patches have no ${displacement.uv} to look heights up by`;
      throw new MortiseError('invalid-argument', `${problem}. Give their mesh that attribute.`);
    }
    this.#sampler = new HeightSampler(displacement, uvs);
    this.#normal = mesh.attributes.normal as Float32Array;
    this.#sums = new Float64Array(twins.length * 4);
    this.#groups = new Uint32Array(twins.length);
    this.#nextGroups = new Uint32Array(twins.length);
  }

  sample(first: number, end: number, level: number, mipLevel: number): void {
    this.#sampler.sample(first, end, level, mipLevel);
  }

  displace(vertexCount: number, faceCount: number): void {
    const { tangent } = this.mesh.attributes;
    for (let vertex = 0; vertex < vertexCount; vertex++) this.#group(vertex);
    this.#move(vertexCount);
    this.#sumFaceNormals(vertexCount, faceCount);
    this.#takeNormals(vertexCount);
    for (let vertex = 0; tangent && vertex < vertexCount; vertex++) {
      squareTangent(tangent, this.#normal, vertex);
    }
  }

  #group(vertex: number): void {
    const normal = this.#normal;
    const next = this.#nextGroups;
    this.#groups[vertex] = vertex;
    next[vertex] = 0;
    let other = this.twins[vertex];
    for (let tries = 0; other !== vertex && tries < MOST_CREASES; tries++) {
      let cosine = 0;
      for (let axis = 0; axis < 3; axis++) {
        cosine += normal[vertex * 3 + axis] * normal[other * 3 + axis];
      }
      if (cosine > SMOOTH_COSINE) {
        this.#groups[vertex] = other;
        return;
      }
      other = next[other] ||= vertex;
    }
  }

  /** Twins may differ in normal and in height, so all move by the mean. */
  #move(vertexCount: number): void {
    const { position } = this.mesh.attributes;
    const { heights } = this.#sampler;
    const sums = this.#sums.fill(0, 0, vertexCount * 4);
    for (let vertex = 0; vertex < vertexCount; vertex++) {
      const sum = this.twins[vertex] * 4;
      for (let axis = 0; axis < 3; axis++) {
        sums[sum + axis] += heights[vertex] * this.#normal[vertex * 3 + axis];
      }
      sums[sum + 3]++;
    }
    for (let vertex = 0; vertex < vertexCount; vertex++) {
      const sum = this.twins[vertex] * 4;
      for (let axis = 0; axis < 3; axis++) {
        position[vertex * 3 + axis] += sums[sum + axis] / sums[sum + 3];
      }
    }
  }

  #sumFaceNormals(vertexCount: number, faceCount: number): void {
    const { indices } = this.mesh;
    const { position } = this.mesh.attributes;
    const sums = this.#sums.fill(0, 0, vertexCount * 4);
    for (let first = 0; first < faceCount * 3; first += 3) {
      const a = indices[first] * 3;
      const b = indices[first + 1] * 3;
      const c = indices[first + 2] * 3;
      for (let axis = 0; axis < 3; axis++) {
        const u = (axis + 1) % 3;
        const v = (axis + 2) % 3;
        const area =
          (position[b + u] - position[a + u]) * (position[c + v] - position[a + v]) -
          (position[b + v] - position[a + v]) * (position[c + u] - position[a + u]);
        for (let corner = first; corner < first + 3; corner++) {
          sums[this.#groups[indices[corner]] * 4 + axis] += area;
        }
      }
    }
  }

  #takeNormals(vertexCount: number): void {
    const sums = this.#sums;
    for (let vertex = 0; vertex < vertexCount; vertex++) {
      const at = this.#groups[vertex] * 4;
      const length = Math.sqrt(sums[at] ** 2 + sums[at + 1] ** 2 + sums[at + 2] ** 2);
      for (let axis = 0; length > 0 && axis < 3; axis++) {
        this.#normal[vertex * 3 + axis] = sums[at + axis] / length;
      }
    }
  }
}
