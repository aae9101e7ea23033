import { checkOptionNames } from '../../errors/options.js';
import type { MeshData } from '../mesh-data.js';
import type { RemappedMesh } from '../remapped-mesh.js';
import type { Displacement } from './create-displacement.js';
import {
  checkChoice,
  checkLevel,
  chooseLevels,
  createLevels,
  DETAIL_OPTIONS,
  mipLevelOf,
  MOST_LEVEL,
  type PatchDetail,
} from './levels.js';
import { MeshWriter } from './mesh-writer.js';
import type { PatchMesh } from './patch-mesh.js';
import { sizeAt } from './tessellation-size.js';

/** The settings that a new `Tessellator` starts with. */
export interface TessellatorOptions {
  /** The highest level to make room for, from 1 to 32. */
  readonly maxLevel: number;
  readonly displacement?: Displacement;
}

/**
 * Tessellates patches again and again into one mesh, and allocates nothing to do it. It starts at
 * its highest level.
 *
 * @example
 * const tessellator = new Tessellator(patches, { maxLevel: 16 });
 * const mesh = new Mesh(tessellator.mesh);
 * if (tessellator.update(detail)) mesh.update();
 */
export class Tessellator implements RemappedMesh {
  /** Always the same arrays. Faces beyond `faceCount` have no area, and so draw nothing. */
  readonly mesh: MeshData;
  readonly faceRemap: Uint32Array;
  readonly vertexRemap: Uint32Array;
  readonly maxLevel: number;
  readonly #patches: PatchMesh;
  readonly #levels: Uint8Array;
  readonly #writer: MeshWriter;
  readonly #displaced: boolean;
  #mipLevel = 0;
  #trimmed: MeshData;

  constructor(patches: PatchMesh, options: TessellatorOptions) {
    checkOptionNames('Tessellator', options, ['maxLevel', 'displacement']);
    const { maxLevel, displacement } = options;
    checkLevel('maxLevel', maxLevel, 1, MOST_LEVEL);
    const levels = createLevels(patches).fill(maxLevel);
    this.maxLevel = maxLevel;
    this.#patches = patches;
    this.#levels = levels;
    this.#displaced = displacement !== undefined;
    this.#writer = new MeshWriter(patches, levels, sizeAt(patches, levels), displacement);
    this.#writer.write(0);
    const { mesh, faceRemap, vertexRemap } = this.#writer.result;
    this.mesh = this.#trimmed = mesh;
    this.faceRemap = faceRemap;
    this.vertexRemap = vertexRemap;
  }

  get faceCount(): number {
    return this.#writer.faceCount;
  }

  get vertexCount(): number {
    return this.#writer.vertexCount;
  }

  /** Says whether the mesh changed. It costs little when every edge keeps its level. */
  update(detail: PatchDetail): boolean {
    checkChoice('Tessellator.update', detail, DETAIL_OPTIONS);
    const changed = chooseLevels(this.#patches, detail, this.maxLevel, this.#levels);
    const mipLevel = this.#displaced ? mipLevelOf(detail, this.maxLevel) : 0;
    if (!changed && mipLevel === this.#mipLevel) return false;
    this.#mipLevel = mipLevel;
    this.#writer.write(mipLevel);
    return true;
  }

  /** The part of `mesh` that is in use, as views, which are made anew only when a count changes. */
  trimmed(): MeshData {
    const { faceCount, vertexCount } = this;
    const { indices, attributes } = this.#trimmed;
    if (indices.length !== faceCount * 3 || attributes.position.length !== vertexCount * 3) {
      this.#trimmed = trim(this.mesh, faceCount, vertexCount);
    }
    return this.#trimmed;
  }
}

function trim(mesh: MeshData, faceCount: number, vertexCount: number): MeshData {
  const { attributes, indices, faceMaterials } = mesh;
  const capacity = attributes.position.length / 3;
  const views = Object.entries(attributes).map(([name, values]) => [
    name,
    values?.subarray(0, (values.length / capacity) * vertexCount),
  ]);
  return {
    attributes: Object.fromEntries(views) as MeshData['attributes'],
    indices: indices.subarray(0, faceCount * 3),
    ...(faceMaterials && { faceMaterials: faceMaterials.subarray(0, faceCount) }),
  };
}
