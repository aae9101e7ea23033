import type { MeshData } from '../mesh-data.js';
import { countTo } from '../index-lists.js';
import { invert, select, selectMesh, type CollapseSequence } from './collapse-sequence.js';

/** Notes what goes, level by level, and turns that into a sequence. */
export class CollapseLog {
  faceCount: number;
  vertexCount: number;
  readonly #mesh: MeshData;
  /** Orderings with what has gone at the end, the first to go last. */
  readonly #faces: Uint32Array;
  readonly #vertices: Uint32Array;
  readonly #faceGone: Uint8Array;
  readonly #vertexGone: Uint8Array;
  readonly #parents: Uint32Array;
  readonly #faceCounts: Uint32Array;
  readonly #vertexCounts: Uint32Array;
  readonly #errors: Float32Array;
  #levelCount = 0;

  constructor(mesh: MeshData) {
    this.#mesh = mesh;
    this.faceCount = mesh.indices.length / 3;
    this.vertexCount = mesh.attributes.position.length / 3;
    this.#faces = new Uint32Array(this.faceCount);
    this.#vertices = new Uint32Array(this.vertexCount);
    this.#faceGone = new Uint8Array(this.faceCount);
    this.#vertexGone = new Uint8Array(this.vertexCount);
    this.#parents = countTo(this.vertexCount);
    const mostLevels = this.faceCount + this.vertexCount + 1;
    this.#faceCounts = new Uint32Array(mostLevels);
    this.#vertexCounts = new Uint32Array(mostLevels);
    this.#errors = new Float32Array(mostLevels);
    this.endLevel(0);
  }

  removeFace(face: number): void {
    this.#faces[--this.faceCount] = face;
    this.#faceGone[face] = 1;
  }

  /** The parent must outlast this level. */
  removeVertex(vertex: number, parent: number): void {
    this.#vertices[--this.vertexCount] = vertex;
    this.#vertexGone[vertex] = 1;
    this.#parents[vertex] = parent;
  }

  hasVertex(vertex: number): boolean {
    return !this.#vertexGone[vertex];
  }

  endLevel(error: number): void {
    const level = this.#levelCount++;
    this.#faceCounts[level] = this.faceCount;
    this.#vertexCounts[level] = this.vertexCount;
    this.#errors[level] = level && Math.max(error, this.#errors[level - 1]);
  }

  finish(): CollapseSequence {
    const faceRemap = withSurvivors(this.#faces, this.#faceGone);
    const vertexRemap = withSurvivors(this.#vertices, this.#vertexGone);
    const numbers = invert(vertexRemap);
    return {
      mesh: selectMesh(this.#mesh, faceRemap, vertexRemap, numbers),
      faceRemap,
      vertexRemap,
      parents: select(numbers, select(this.#parents, vertexRemap)),
      faceCounts: this.#faceCounts.slice(0, this.#levelCount),
      vertexCounts: this.#vertexCounts.slice(0, this.#levelCount),
      errors: this.#errors.slice(0, this.#levelCount),
    };
  }
}

function withSurvivors(order: Uint32Array, gone: Uint8Array): Uint32Array {
  for (let at = 0, count = 0; at < gone.length; at++) if (!gone[at]) order[count++] = at;
  return order;
}
