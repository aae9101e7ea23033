import type { Device, GpuResource } from '../../interfaces/device.js';
import { BufferUsage } from '../../interfaces/gpu-flags.js';
import { bindGroup, type BindGroup } from '../bind-group.js';
import type { FrameData } from '../frame-data.js';
import { IdentityTree } from '../identity-tree.js';
import { checkSize, mostWords } from './check-size.js';
import { ComputeEffect, DYNAMIC_UNIFORM, WRITABLE } from './compute-effect.js';
import type { GpuStream } from './gpu-stream.js';
import { scanWgsl } from './scan.wgsl.js';
import type { Feed } from './stream-layout.js';
import { BLOCK_SIZE, SCAN_DISPATCH, scanGroups } from './stream-state.js';
import { JOB_WORDS, WORK_HEADER } from './work.wgsl.js';

const ENTRIES = ['scanBlocks', 'scanTotals'];

/** Turns how many primitives each input emits into where they go, and counts them in the targets. */
export class Scanner {
  /** All runs share it, since each is over before the next begins. */
  readonly work: GpuResource<GPUBuffer>;
  #words = 1024;
  readonly #effects: ComputeEffect[] = [];
  readonly #groups = new IdentityTree<BindGroup>();

  constructor(
    private readonly device: Device,
    private readonly data: FrameData,
  ) {
    const usage = BufferUsage.STORAGE | BufferUsage.COPY_DST;
    this.work = device.create('stream scan', (gpu, label) =>
      gpu.createBuffer({ label, size: this.#words * 4, usage }),
    );
  }

  /** Call before recording commands that use `work`. */
  reserve({ capacity, title }: Feed): void {
    const needed = WORK_HEADER + capacity + Math.ceil(capacity / BLOCK_SIZE);
    if (needed <= this.#words) return;
    checkSize(this.device, `a run over ${title}`, needed);
    this.#words = Math.min(Math.max(needed, this.#words * 2), mostWords(this.device));
    this.work.invalidate();
  }

  /** @param job Its offset in the frame's data, as `setBindGroup` takes it. */
  scan(
    pass: GPUComputePassEncoder,
    job: number[],
    source: Feed,
    targets: readonly GpuStream[],
  ): void {
    const effect = this.#effectFor(targets.length);
    const shared = this.#groups.at(effect);
    let states = shared;
    for (let at = 0; at < targets.length; at++) states = states.at(targets[at]);
    pass.setBindGroup(0, (shared.value ??= this.#sharedGroup(effect)).current, job);
    pass.setBindGroup(1, (states.value ??= this.#stateGroup(effect, targets)).current);
    pass.setPipeline(effect.pipeline(ENTRIES[0]));
    if (source.state) pass.dispatchWorkgroupsIndirect(source.state.current, SCAN_DISPATCH * 4);
    else if (source.capacity > 0) pass.dispatchWorkgroups(scanGroups(source.capacity));
    pass.setPipeline(effect.pipeline(ENTRIES[1]));
    pass.dispatchWorkgroups(1);
  }

  async prepare(targets: number): Promise<void> {
    await Promise.all(ENTRIES.map((entry) => this.#effectFor(targets).prepare(entry)));
  }

  #effectFor(targets: number): ComputeEffect {
    return (this.#effects[targets] ??= new ComputeEffect(this.device, {
      name: 'stream scan',
      wgsl: scanWgsl(targets),
      groups: [[DYNAMIC_UNIFORM, WRITABLE], new Array<typeof WRITABLE>(targets).fill(WRITABLE)],
    }));
  }

  #sharedGroup(effect: ComputeEffect): BindGroup {
    const job = { buffer: this.data.resource, size: JOB_WORDS * 4 };
    return bindGroup(this.device, effect, 0, [job, { buffer: this.work }]);
  }

  #stateGroup(effect: ComputeEffect, targets: readonly GpuStream[]): BindGroup {
    const states = targets.map(({ state }) => ({ buffer: state }));
    return bindGroup(this.device, effect, 1, states);
  }
}
