import { invalidArgument, MortiseError } from '../../errors/mortise-error.js';
import type { Material } from '../../interfaces/material.js';
import type { StreamBuffer, StreamRunOptions, StreamSource } from '../../interfaces/streams.js';
import type { FrameData } from '../frame-data.js';
import type { Feeds } from './feeds.js';
import { GivenView } from './given-view.js';
import { GpuStream } from './gpu-stream.js';
import { stagePass } from './stage-pass.js';
import { StageRun, type StageRunner } from './stage-runner.js';
import { StreamJob } from './stream-job.js';

const MOST_TARGETS = 4;

type Targets = StreamBuffer | readonly StreamBuffer[];

/** Checks the runs that a game asks for, and records them. */
export class ImmediateRuns {
  readonly #job = new StreamJob();
  readonly #run = new StageRun();
  readonly #view = new GivenView();
  readonly #lone: unknown[] = [undefined];

  constructor(
    private readonly feeds: Feeds,
    private readonly runner: StageRunner,
    private readonly data: FrameData,
  ) {}

  run(material: Material, source: StreamSource, target: Targets, options: StreamRunOptions): void {
    const run = this.#describe(material, source, target, options);
    this.#job.material = material;
    this.#job.place(options.world);
    this.#view.take(options);
    this.#view.write(this.data);
    this.runner.run(this.#job, run, this.#view);
  }

  prepare(
    material: Material,
    source: StreamSource,
    target: Targets,
    options: StreamRunOptions,
  ): Promise<void> {
    const run = this.#describe(material, source, target, options);
    return this.runner.prepare(material, run.pass, run.source, [...run.targets]);
  }

  #describe(
    material: Material,
    source: StreamSource,
    target: Targets,
    options: StreamRunOptions,
  ): StageRun {
    const run = this.#run;
    this.#lone[0] = target;
    run.pass = stagePass(material, options.pass);
    run.targets = checkTargets(Array.isArray(target) ? target : this.#lone, source);
    const { input, output, adjacency } = run.pass.stream;
    const counted = input ?? (output ? 'points' : run.targets[0].primitives);
    run.source = this.feeds.of(source, counted, adjacency);
    run.append = options.append ?? false;
    return run;
  }
}

function checkTargets(targets: readonly unknown[], source: StreamSource): readonly GpuStream[] {
  if (targets.length < 1 || targets.length > MOST_TARGETS) {
    throw invalidArgument(
      "The number of a run's targets",
      `from 1 to ${MOST_TARGETS}`,
      targets.length,
    );
  }
  for (let at = 0; at < targets.length; at++) {
    const target = targets[at];
    if (!(target instanceof GpuStream)) {
      throw invalidArgument("A run's target", 'what createBuffer returns', target);
    }
    target.checkAlive();
    if (target === source) {
      const problem = `The ${target.title} is both the source and a target of a run`;
      throw new MortiseError('invalid-argument', `${problem}. Use two buffers, and swap them.`);
    }
    if (targets.indexOf(target) < at) {
      throw invalidArgument("A run's targets", 'different buffers', `"${target.label}" twice`);
    }
  }
  return targets as readonly GpuStream[];
}
