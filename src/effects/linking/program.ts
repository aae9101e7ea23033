import { codeOf, messageOf, type MortiseError } from '../../errors/mortise-error.js';
import type { PipelineTarget } from '../../interfaces/draw-target.js';
import type { Effect } from '../../interfaces/effects.js';
import type { Logger } from '../../interfaces/logger.js';
import type { RenderState } from '../../interfaces/render-state.js';
import type { ShaderEffect } from '../../interfaces/shader-effect.js';
import { shaderError } from './shader-error.js';

/** One pass of an effect, linked for one kind of drawing. */
export class Program {
  /** An invalid pipeline spoils the whole frame, so once this is set, nothing is drawn with it. */
  failure: MortiseError | undefined;
  readonly #checked = new WeakSet<GPURenderPipeline>();

  /** @param used The names that it takes from the shader library. */
  constructor(
    readonly linked: Effect,
    readonly used: ReadonlySet<string>,
    private readonly effect: ShaderEffect,
    private readonly logger: Logger,
  ) {}

  pipeline(target: PipelineTarget, state: RenderState): GPURenderPipeline {
    const pipeline = this.linked.pipeline(target, state);
    if (this.effect.source && !this.#checked.has(pipeline)) this.#check(pipeline, target, state);
    return pipeline;
  }

  /** Compiles in the background. Rejects with `shader-invalid`, which points at the line. */
  async prepare(target: PipelineTarget, state: RenderState): Promise<void> {
    const module = this.linked.module.current;
    try {
      await this.linked.prepare(target, state);
    } catch (cause) {
      if (codeOf(cause)) throw cause;
      const { name, wgsl, source = { file: name, text: wgsl } } = this.effect;
      const { messages } = await module.getCompilationInfo();
      const faults = [...messages]
        .filter(({ type }) => type === 'error')
        .map(({ message, lineNum, linePos }) => ({ message, line: lineNum, column: linePos }));
      const whole = { message: messageOf(cause), line: 0 };
      throw shaderError(name, source, faults.length > 0 ? faults : [whole]);
    }
  }

  // Only the asynchronous call says whether a pipeline is valid.
  #check(pipeline: GPURenderPipeline, target: PipelineTarget, state: RenderState): void {
    this.#checked.add(pipeline);
    const { format, samples, depthFormat } = target;
    this.prepare({ format, samples, depthFormat }, { ...state }).catch((error: unknown) => {
      if (this.failure || codeOf(error) !== 'shader-invalid') return;
      this.failure = error as MortiseError;
      this.logger.error(this.failure);
    });
  }
}
