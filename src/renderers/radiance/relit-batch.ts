import { RADIANCE_VIEWS, type RadianceEffect } from '../../effects/radiance/radiance-effect.js';
import type { Bounds } from '../../geometry/mesh-data.js';
import type { GpuResource } from '../../interfaces/device.js';
import type { CompressedTransfer } from '../../radiance/transfer.js';
import type { BindGroup } from '../bind-group.js';
import type { FrameData } from '../frame-data.js';
import { IdentityTree } from '../identity-tree.js';
import type { Drawable } from '../meshes/drawables.js';
import { needsGroups, packTable, placesOf, planDraws, type DrawPlan } from './draw-plan.js';
import { checkBufferSize, filledBuffer } from './filled-buffer.js';
import { JOB } from './job.js';
import { sampleWords } from './pack-transfer.js';
import type { TransferBuffers } from './transfer-buffers.js';

/** A batch's plan, and its buffers. */
export interface LoadedPlan extends DrawPlan {
  readonly transfer: GpuResource<GPUBuffer>;
  readonly table: GpuResource<GPUBuffer>;
  readonly indexBuffer: GpuResource<GPUBuffer> | undefined;
  /** By the effect that binds them. */
  readonly groups: IdentityTree<BindGroup>;
}

/** What is on the GPU for one mesh with one `RadianceEffect`, as those were when it was made. */
export class RelitBatch {
  /** Absent until `load`, and if that failed. */
  plan: LoadedPlan | undefined;
  readonly #transfer: CompressedTransfer;
  readonly #meshVersion: number;
  readonly #sphere: Float32Array;
  readonly #drawing: string;
  readonly #groupSize: number;

  constructor(
    readonly drawable: Drawable,
    readonly material: RadianceEffect,
    private readonly transfers: TransferBuffers,
  ) {
    this.#transfer = material.transfer;
    this.#meshVersion = drawable.batch.mesh.version;
    this.#sphere = sphereAround(drawable.batch.mesh.bounds);
    this.#drawing = material.drawing;
    this.#groupSize = groupSizeOf(material);
  }

  get isCurrent(): boolean {
    const { material } = this;
    return (
      this.#transfer === material.transfer &&
      this.#meshVersion === this.drawable.batch.mesh.version &&
      this.#drawing === material.drawing &&
      this.#groupSize === groupSizeOf(material)
    );
  }

  load(): void {
    const { device } = this.transfers;
    const { mesh } = this.drawable.batch;
    const { clusters, components } = this.#transfer;
    this.material.checkMesh(mesh);
    const plan = planDraws(mesh, this.material);
    const { draws, rows, indices } = plan;
    const bytes = (placesOf(draws.length, clusters) + rows) * 4;
    checkBufferSize(device, 'The table of superclusters', bytes, 'Raise clustersPerSupercluster.');
    // Not a spread, which gives each copy a shape of its own: V8 would box what is read from them.
    this.plan = {
      draws,
      rows,
      indices,
      transfer: this.transfers.hold(this.#transfer),
      table: filledBuffer(device, 'cluster table', () => packTable(plan, clusters, 1 + components)),
      indexBuffer: indices && filledBuffer(device, 'supercluster faces', () => indices),
      groups: new IdentityTree(),
    };
  }

  /** Fills in its part of the job at that word, for one of its draws. */
  describe({ ints, floats }: FrameData, job: number, draw: number): void {
    const { draws, rows, indices } = this.plan as LoadedPlan;
    const transfer = this.#transfer;
    const { texels, clusters } = transfer;
    floats.set(this.#sphere, job + JOB.sphere);
    ints[job + JOB.order] = transfer.order;
    ints[job + JOB.channels] = transfer.channels;
    ints[job + JOB.components] = transfer.components;
    ints[job + JOB.sampleWords] = sampleWords(transfer);
    ints[job + JOB.firstVector] = transfer.samples * sampleWords(transfer);
    ints[job + JOB.width] = texels?.width ?? 0;
    ints[job + JOB.height] = texels?.height ?? 0;
    ints[job + JOB.uvSet] = texels?.uvSet ?? 0;
    ints[job + JOB.baseVertex] = this.drawable.geometry.baseVertex;
    ints[job + JOB.rows] = rows;
    ints[job + JOB.sources] = placesOf(draws.length, clusters);
    ints[job + JOB.places] = placesOf(draw, clusters);
    ints[job + JOB.bySupercluster] = indices ? 1 : 0;
    ints[job + JOB.view] = RADIANCE_VIEWS.indexOf(this.material.view);
  }

  dispose(): void {
    if (!this.plan) return;
    this.plan.table.dispose();
    this.plan.indexBuffer?.dispose();
    this.transfers.release(this.#transfer);
  }
}

function groupSizeOf(material: RadianceEffect): number {
  return needsGroups(material) ? material.clustersPerSupercluster : 0;
}

function sphereAround({ min, max }: Bounds): Float32Array {
  const center = min.map((least, axis) => (least + max[axis]) / 2);
  const radius = Math.hypot(...center.map((middle, axis) => middle - min[axis]));
  return Float32Array.of(...center, radius);
}
