import { codeOf, messageOf, type MortiseError } from '../../errors/mortise-error.js';
import type { PipelineTarget } from '../../interfaces/draw-target.js';
import type { Effect } from '../../interfaces/effects.js';
import type { Logger } from '../../interfaces/logger.js';
import type { RenderState } from '../../interfaces/render-state.js';
import type { EffectWatcher } from '../../interfaces/shader-effect.js';
import { compileFaults, type EntryPoints } from './compile-faults.js';
import { shaderError, type ShaderCode } from './shader-error.js';

/** What a program was linked from. */
export interface ProgramOrigin extends EntryPoints {
  readonly code: ShaderCode;
  /** What it draws, as errors call it. */
  readonly use: string;
  readonly watcher?: EffectWatcher;
}

/** One pass of an effect, linked for one kind of drawing. */
export class Program {
  /** An invalid pipeline spoils the whole frame, so once this is set, nothing is drawn with it. */
  failure: MortiseError | undefined;
  /** The names that it takes from the shader library. */
  readonly used: ReadonlySet<string>;
  /** The indices of the material's resources that it binds. */
  readonly resources: readonly number[];
  readonly #checked = new WeakSet<GPURenderPipeline>();

  constructor(
    readonly linked: Effect,
    { used, resources }: Pick<Program, 'used' | 'resources'>,
    private readonly origin: ProgramOrigin,
    private readonly logger: Logger,
  ) {
    this.used = used;
    this.resources = resources;
  }

  /** Sets its pipeline, and the part of the state that WebGPU keeps in the pass. */
  apply(pass: GPURenderPassEncoder, target: PipelineTarget, state: RenderState): void {
    const pipeline = this.linked.pipeline(target, state);
    const { source } = this.origin.code;
    if (source && !this.#checked.has(pipeline)) this.#check(pipeline, target, state);
    pass.setPipeline(pipeline);
    if (typeof state.depth === 'object') pass.setStencilReference(state.stencilReference ?? 0);
    if (state.blendConstant) pass.setBlendConstant(state.blendConstant as number[]);
  }

  /** Compiles in the background. Rejects with `shader-invalid`, which points at the line. */
  async prepare(target: PipelineTarget, state: RenderState): Promise<void> {
    const fault = await this.#compile(target, state);
    if (fault) throw this.#fail(fault);
    this.#checked.add(this.linked.pipeline(target, state));
  }

  async #compile(target: PipelineTarget, state: RenderState): Promise<MortiseError | undefined> {
    const module = this.linked.module.current;
    try {
      await this.linked.prepare(target, state);
      return undefined;
    } catch (cause) {
      if (codeOf(cause)) throw cause;
      const { origin } = this;
      const info = await module.getCompilationInfo();
      const faults = compileFaults(origin.code, origin, info, messageOf(cause));
      return shaderError(origin.code, faults, origin.use);
    }
  }

  // Only the asynchronous call says whether a pipeline is valid.
  #check(pipeline: GPURenderPipeline, target: PipelineTarget, state: RenderState): void {
    this.#checked.add(pipeline);
    const { format, samples, depthFormat } = target;
    this.#compile({ format, samples, depthFormat }, { ...state }).then(
      (fault) => fault && this.#fail(fault),
      // The engine has gone in the meantime.
      () => undefined,
    );
  }

  /** It is logged even if `prepare` rejects with it, since from now on things are missing. */
  #fail(fault: MortiseError): MortiseError {
    if (!this.failure) this.logger.error(fault);
    this.failure ??= fault;
    this.origin.watcher?.refused();
    return fault;
  }
}
