import { invalidArgument } from '../errors/mortise-error.js';
import { IDENTITY_MATRIX } from '../math/transform.js';
import { checkMesh } from './check-mesh.js';
import { boundsAround } from './compute-bounds.js';
import type { Bounds, MeshData } from './mesh-data.js';

/** Mesh data, whose indices may be left out if the vertices are in drawing order. */
export type MeshSource = Omit<MeshData, 'indices'> & Partial<Pick<MeshData, 'indices'>>;

/** The settings that a new `Mesh` starts with. */
export interface MeshOptions {
  /** What errors call it. */
  readonly label?: string;
  /** How far beyond its vertices an effect may move them. Culling allows for it. */
  readonly margin?: number;
}

/**
 * Geometry to draw and to pick. It needs no device: it is on the GPU while an entity shows it.
 *
 * @example
 * const ball = new Mesh(createSphere({ radius: 0.5 }));
 */
export class Mesh {
  readonly label: string;
  readonly margin: number;
  /** Counts the updates. */
  version = 0;
  #data!: MeshData;
  #bounds!: Bounds;

  /** The arrays are kept, not copied. */
  constructor(source: MeshSource, { label = 'mesh', margin = 0 }: MeshOptions = {}) {
    if (!(margin >= 0)) throw invalidArgument(`The margin of "${label}"`, '0 or more', margin);
    this.label = label;
    this.margin = margin;
    this.#take(source);
  }

  get data(): MeshData {
    return this.#data;
  }

  get bounds(): Bounds {
    return this.#bounds;
  }

  /** Call after writing to the arrays, or give others, of any size and with any attributes. */
  update(source: MeshSource = this.#data): void {
    this.#take(source);
    this.version++;
  }

  #take(source: MeshSource): void {
    if (!(source as Partial<MeshSource> | undefined)?.attributes) {
      throw invalidArgument(`The data of "${this.label}"`, 'an object with attributes', source);
    }
    const data = source.indices ? (source as MeshData) : { ...source, indices: inOrder(source) };
    checkMesh(data);
    this.#data = data;
    this.#bounds = boundsAround([[data, IDENTITY_MATRIX]]);
  }
}

function inOrder({ attributes }: MeshSource): Uint32Array {
  const length = ((attributes as Partial<MeshData['attributes']>).position?.length ?? 0) / 3;
  return Uint32Array.from({ length }, (_, index) => index);
}
