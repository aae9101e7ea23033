import type { Device, GpuResource } from '../../interfaces/device.js';
import { BufferUsage } from '../../interfaces/gpu-flags.js';
import { bindGroup, type BindGroup } from '../bind-group.js';
import type { ComputeEffect } from '../streams/compute-effect.js';
import { INSTANCES_IN_LINE } from './constants.wgsl.js';
import { checkBufferSize, filledBuffer, largestBuffer } from './filled-buffer.js';
import { JOB_WORDS, ROW_ALIGNMENT, ROW_BYTES, UNIFORM_ROWS } from './job.js';
import type { LoadedPlan } from './relit-batch.js';
import { spherePoints } from './sphere-points.js';

/** What all of a scene's runs read. */
export type SceneBuffers = Readonly<Record<'data' | 'objects' | 'sky', GpuResource<GPUBuffer>>>;

/** The cluster constants of every instance that one camera sees. The GPU works them out. */
export class ClusterConstants {
  readonly resource: GpuResource<GPUBuffer>;
  readonly #points: GpuResource<GPUBuffer>;
  readonly #offsets = [0];
  #used = 0;
  #bytes = 0;

  constructor(
    private readonly device: Device,
    private readonly effect: ComputeEffect,
  ) {
    this.#points = filledBuffer(device, 'sphere points', spherePoints);
    const usage = BufferUsage.STORAGE | BufferUsage.UNIFORM;
    this.resource = device.create('cluster constants', (gpu, label) =>
      gpu.createBuffer({ label, size: this.#bytes, usage }),
    );
  }

  rewind(): void {
    this.#used = 0;
  }

  /** Returns the first of so many rows. Reserve all before recording commands that use any. */
  reserve(rows: number): number {
    const first = Math.ceil(this.#used / ROW_ALIGNMENT) * ROW_ALIGNMENT;
    // A uniform block is bound whole, however little of it the last draw reads.
    const bytes = (first + rows + UNIFORM_ROWS) * ROW_BYTES;
    if (bytes > this.#bytes) this.#grow(bytes);
    this.#used = first + rows;
    return first;
  }

  /** Records the work of a run of `count` instances, whose job is at that word of the frame's data. */
  find(
    pass: GPUComputePassEncoder,
    buffers: SceneBuffers,
    plan: LoadedPlan,
    job: number,
    count: number,
  ): void {
    const leaf = plan.groups.at(this.effect);
    leaf.value ??= this.#createGroup(buffers, plan);
    this.#offsets[0] = job * 4;
    pass.setPipeline(this.effect.pipeline('relight'));
    pass.setBindGroup(0, leaf.value.current, this.#offsets);
    const lines = Math.ceil(count / INSTANCES_IN_LINE);
    pass.dispatchWorkgroups(Math.min(count, INSTANCES_IN_LINE), lines);
  }

  prepare(): Promise<void> {
    return this.effect.prepare('relight');
  }

  dispose(): void {
    this.resource.dispose();
    this.#points.dispose();
  }

  #createGroup({ data, objects, sky }: SceneBuffers, { transfer, table }: LoadedPlan): BindGroup {
    const whole = [data, objects, sky, transfer, table, this.#points, this.resource];
    return bindGroup(this.device, this.effect, 0, [
      { buffer: data, size: JOB_WORDS * 4 },
      ...whole.map((buffer) => ({ buffer })),
    ]);
  }

  #grow(bytes: number): void {
    const remedy = 'Show fewer copies, or compress to fewer clusters or components.';
    checkBufferSize(this.device, 'The light of the relit meshes in view', bytes, remedy);
    this.#bytes = Math.min(Math.max(bytes, this.#bytes * 2), largestBuffer(this.device));
    this.resource.invalidate();
  }
}
