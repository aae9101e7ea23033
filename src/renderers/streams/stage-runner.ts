import type { Frame } from '../../interfaces/frame.js';
import type { Material } from '../../interfaces/material.js';
import { bindGroup, type BindGroup } from '../bind-group.js';
import { UNIFORM_ALIGNMENT, type FrameData } from '../frame-data.js';
import { IdentityTree } from '../identity-tree.js';
import type { MaterialBinder } from '../materials/material-binder.js';
import { VIEW_WORDS, type View } from '../meshes/view.js';
import type { ComputeEffect } from './compute-effect.js';
import type { GpuStream } from './gpu-stream.js';
import type { Scanner } from './scanner.js';
import type { StagePass } from './stage-pass.js';
import type { StagePrograms } from './stage-programs.js';
import type { StreamJob } from './stream-job.js';
import type { Described, Feed } from './stream-layout.js';
import { STAGE_DISPATCH, stageColumns, stageRows, WRITTEN } from './stream-state.js';
import {
  COUNT_ON_GPU,
  JOB_APPENDS,
  JOB_CAPACITIES,
  JOB_COUNT,
  JOB_WORDS,
  JOB_WRITES,
} from './work.wgsl.js';

/** One run of a stage. Whoever asks for runs keeps one, and fills it in. */
export class StageRun {
  pass!: StagePass;
  source!: Feed;
  targets: readonly GpuStream[] = [];
  append = false;
}

/** Records a stage's compute pass: count, scan and write. */
export class StageRunner {
  readonly #groups = new IdentityTree<BindGroup>();
  readonly #offsets = [0, 0];
  readonly #jobOffset = [0];

  constructor(
    private readonly programs: StagePrograms,
    private readonly scanner: Scanner,
    private readonly binder: MaterialBinder,
    private readonly data: FrameData,
    private readonly frame: Frame,
  ) {}

  /** Returns false if the stage is known not to compile. `view` must have been written. */
  run(job: StreamJob, run: StageRun, view: View): boolean {
    const { material } = job;
    const { source, targets } = run;
    const program = this.programs.get(material.effect, run.pass, source, targets);
    if (program.failure) return false;
    const { linked } = program;
    this.scanner.reserve(source);
    // All of the frame's data comes first, since growing it replaces the bind groups.
    const counting = this.#writeJob(job, run, 0);
    const writing = this.#writeJob(job, run, 1);
    const captured = this.binder.capture(material);
    const pipeline = program.pipeline(run.pass.state.constants);

    const encoder = this.frame.encoder();
    if (source.state) {
      encoder.copyBufferToBuffer(
        source.state.current,
        WRITTEN * 4,
        this.scanner.work.current,
        0,
        4,
      );
    }
    const pass = encoder.beginComputePass();
    try {
      this.#offsets[0] = view.offsets[0];
      this.binder.bind(pass, program, material, captured);
      pass.setPipeline(pipeline);
      this.#dispatch(pass, linked, run, counting);
      this.#jobOffset[0] = counting;
      this.scanner.scan(pass, this.#jobOffset, source, targets);
      pass.setPipeline(pipeline);
      this.#dispatch(pass, linked, run, writing);
    } finally {
      pass.end();
    }
    return true;
  }

  async prepare(
    { effect }: Material,
    pass: StagePass,
    source: Described,
    targets: readonly Described[],
  ): Promise<void> {
    const program = this.programs.get(effect, pass, source, targets);
    await Promise.all([
      program.prepare(pass.state.constants),
      this.scanner.prepare(targets.length),
    ]);
  }

  /** Returns where it is, in bytes. */
  #writeJob({ record }: StreamJob, { source, targets, append }: StageRun, writes: number): number {
    const at = this.data.reserve(JOB_WORDS, UNIFORM_ALIGNMENT);
    const { ints } = this.data;
    ints.set(record, at);
    for (let index = 0; index < targets.length; index++) {
      ints[at + JOB_CAPACITIES + index] = targets[index].capacity;
    }
    ints[at + JOB_COUNT] = source.state ? COUNT_ON_GPU : source.capacity;
    ints[at + JOB_APPENDS] = append ? 1 : 0;
    ints[at + JOB_WRITES] = writes;
    return at * 4;
  }

  #dispatch(pass: GPUComputePassEncoder, linked: ComputeEffect, run: StageRun, job: number): void {
    const { source, targets } = run;
    const ofSource = this.#groups.at(linked).at(source.data);
    let ofTargets = this.#groups.at(linked);
    for (let at = 0; at < targets.length; at++) ofTargets = ofTargets.at(targets[at]);
    ofSource.value ??= this.#sourceGroup(linked, source);
    ofTargets.value ??= this.#targetGroup(linked, targets);
    this.#offsets[1] = job;
    pass.setBindGroup(0, ofSource.value.current, this.#offsets);
    pass.setBindGroup(1, ofTargets.value.current);
    const { state, capacity } = source;
    if (state) pass.dispatchWorkgroupsIndirect(state.current, STAGE_DISPATCH * 4);
    else if (capacity > 0) pass.dispatchWorkgroups(stageColumns(capacity), stageRows(capacity));
  }

  #sourceGroup(linked: ComputeEffect, { data }: Feed): BindGroup {
    const buffer = this.data.resource;
    return bindGroup(this.binder.device, linked, 0, [
      { buffer, size: VIEW_WORDS * 4 },
      { buffer, size: JOB_WORDS * 4 },
      { buffer: data },
      { buffer: this.scanner.work },
    ]);
  }

  #targetGroup(linked: ComputeEffect, targets: readonly GpuStream[]): BindGroup {
    const buffers = targets.map(({ data }) => ({ buffer: data }));
    return bindGroup(this.binder.device, linked, 1, buffers);
  }
}
