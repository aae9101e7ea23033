import { compileFaults } from '../../effects/linking/compile-faults.js';
import { shaderError, type ShaderCode } from '../../effects/linking/shader-error.js';
import { codeOf, messageOf, type MortiseError } from '../../errors/mortise-error.js';
import type { Logger } from '../../interfaces/logger.js';
import type { EffectWatcher } from '../../interfaces/shader-effect.js';
import type { ComputeEffect, Constants } from './compute-effect.js';
import { STAGE_MAIN } from './stage.wgsl.js';

/** A stage, linked for one layout of its source and of each target. */
export class StageProgram {
  /** An invalid pipeline spoils the whole frame, so once this is set, the stage is not run. */
  failure: MortiseError | undefined;
  readonly #checked = new WeakSet<GPUComputePipeline>();

  constructor(
    readonly linked: ComputeEffect,
    readonly resources: readonly number[],
    private readonly origin: { readonly code: ShaderCode; readonly watcher?: EffectWatcher },
    private readonly logger: Logger,
  ) {}

  pipeline(constants: Constants | undefined): GPUComputePipeline {
    const pipeline = this.linked.pipeline(STAGE_MAIN, constants);
    if (!this.#checked.has(pipeline)) this.#check(pipeline, constants);
    return pipeline;
  }

  /** Compiles in the background. Rejects with `shader-invalid`, which is also logged. */
  async prepare(constants: Constants | undefined): Promise<void> {
    const module = this.linked.module.current;
    try {
      await this.linked.prepare(STAGE_MAIN, constants);
    } catch (cause) {
      if (codeOf(cause)) throw cause;
      const info = await module.getCompilationInfo();
      const entries = { vertex: undefined, fragment: undefined };
      const faults = compileFaults(this.origin.code, entries, info, messageOf(cause));
      const fault = shaderError(this.origin.code, faults, 'stream');
      if (!this.failure) this.logger.error((this.failure = fault));
      this.origin.watcher?.refused();
      throw fault;
    }
    this.#checked.add(this.linked.pipeline(STAGE_MAIN, constants));
  }

  // Only the asynchronous call says whether a pipeline is valid.
  #check(pipeline: GPUComputePipeline, constants: Constants | undefined): void {
    this.#checked.add(pipeline);
    if (this.origin.code.source) this.prepare(constants).catch(() => undefined);
  }
}
