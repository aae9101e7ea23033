import type { Mesh } from '../../geometry/mesh.js';
import type { Material } from '../../interfaces/material.js';
import { grown } from '../../math/grown.js';

/** A box is a centre, and then half its size. */
export const BOX_SIZE = 6;

/** The instances that have one mesh and one material. */
export interface Batch {
  /** Reused once the batch is gone. */
  readonly index: number;
  readonly mesh: Mesh;
  readonly material: Material;
  users: number;
  /** The version of the mesh that its box was taken from. */
  meshVersion: number;
  /** Whether the latest review found a newer one. */
  updated: boolean;
}

export class Batches {
  readonly byIndex: (Batch | undefined)[] = [];
  /** Each batch's box in its mesh's space. */
  boxes = new Float32Array(16 * BOX_SIZE);
  readonly #byMesh = new Map<Mesh, Map<Material, Batch>>();
  readonly #freeIndices: number[] = [];

  join(mesh: Mesh, material: Material): Batch {
    const batch = this.#byMesh.get(mesh)?.get(material) ?? this.#add(mesh, material);
    batch.users++;
    return batch;
  }

  leave(index: number): void {
    (this.byIndex[index] as Batch).users--;
  }

  /** Drops the batches that all have left, and returns whether any mesh has been updated. */
  review(): boolean {
    let anyUpdated = false;
    for (let index = 0; index < this.byIndex.length; index++) {
      const batch = this.byIndex[index];
      if (!batch) continue;
      batch.updated = batch.meshVersion !== batch.mesh.version;
      anyUpdated ||= batch.updated;
      if (batch.users === 0) this.#drop(batch);
      else if (batch.updated) this.#measure(batch);
    }
    return anyUpdated;
  }

  #add(mesh: Mesh, material: Material): Batch {
    const index = this.#freeIndices.pop() ?? this.byIndex.length;
    const batch = { index, mesh, material, users: 0, meshVersion: -1, updated: false };
    this.byIndex[index] = batch;
    const byMaterial = this.#byMesh.get(mesh) ?? new Map<Material, Batch>();
    this.#byMesh.set(mesh, byMaterial.set(material, batch));
    if (index * BOX_SIZE === this.boxes.length) {
      this.boxes = grown(this.boxes, index * BOX_SIZE * 2);
    }
    this.#measure(batch);
    return batch;
  }

  #drop({ index, mesh, material }: Batch): void {
    const byMaterial = this.#byMesh.get(mesh);
    byMaterial?.delete(material);
    if (byMaterial?.size === 0) this.#byMesh.delete(mesh);
    this.byIndex[index] = undefined;
    this.#freeIndices.push(index);
  }

  /** An empty mesh gets a centre of NaN, which is outside everything. */
  #measure(batch: Batch): void {
    const { bounds, margin, version } = batch.mesh;
    batch.meshVersion = version;
    for (let axis = 0; axis < 3; axis++) {
      const at = batch.index * BOX_SIZE + axis;
      this.boxes[at] = (bounds.min[axis] + bounds.max[axis]) / 2;
      this.boxes[at + 3] = Math.min((bounds.max[axis] - bounds.min[axis]) / 2 + margin, 1e30);
    }
  }
}
