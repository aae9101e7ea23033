import { messageOf } from '../../errors/mortise-error.js';
import { checkOptionNames } from '../../errors/options.js';
import { fillLayout, type FillLayout, type FillShape } from '../../imaging/synthesis/fill-shape.js';
import { levelSize } from '../../imaging/texture-levels.js';
import type { Device, GpuResource } from '../../interfaces/device.js';
import { ShaderStage } from '../../interfaces/gpu-flags.js';
import type {
  DrawnFormat,
  FillCode,
  FillOptions,
  FillParameters,
} from '../../interfaces/texture-tools.js';
import { checkTextureLimits } from '../../services/gpu/texture-limits.js';
import { drawnFormat } from './drawn-format.js';
import { FillConstants } from './fill-constants.js';
import { ENTRY_POINTS, FillProgram } from './fill-program.js';
import { fillWgsl } from './fill.wgsl.js';
import type { Painting, Stroke } from './painted-texture.js';

const BINDINGS = [{ binding: 0, visibility: ShaderStage.FRAGMENT, buffer: {} }];

/** It owns its pipeline, since `Effects` would keep every draft of code that is edited live. */
export class FillPainting implements Painting<FillParameters> {
  readonly label: string;
  readonly format: GPUTextureFormat;
  readonly layout: FillLayout;
  readonly constants: Float32Array<ArrayBuffer>;
  readonly #parameters: FillConstants;
  readonly #program: FillProgram;
  readonly #pipeline: GpuResource<GPURenderPipeline>;
  /** What `compile` made, until the pipeline takes it. */
  #compiled: GPURenderPipeline | undefined;

  constructor(
    private readonly device: Device,
    shape: FillShape<DrawnFormat>,
    code: string | FillCode,
    options: FillOptions,
  ) {
    checkOptionNames('fill', options, ['parameters', 'data', 'label']);
    const { label = 'fill', parameters = {}, data = false } = options;
    this.label = label;
    this.layout = fillLayout("a fill's shape", shape);
    this.format = drawnFormat(shape.format, shape.srgb);
    checkTextureLimits(device, label, this.layout);
    this.#parameters = new FillConstants(parameters);
    this.constants = this.#parameters.values;
    const library = fillWgsl(this.layout, this.format, data) + this.#parameters.wgsl;
    this.#program = new FillProgram(label, code, library);
    this.#pipeline = device.create(
      `${label} pipeline`,
      (gpu) => this.#compiled ?? gpu.createRenderPipeline(this.#describe(gpu)),
      () => (this.#compiled = undefined),
    );
  }

  /** Compiles in the background. Rejects with `shader-invalid`, having left nothing behind. */
  async compile(): Promise<void> {
    const { device } = this;
    if (device.state === 'recovering') await device.recover();
    const { gpu } = device;
    // A fault is the caller's to report, and not a `gpu-error` as well.
    gpu.pushErrorScope('validation');
    const descriptor = this.#describe(gpu);
    gpu.popErrorScope().catch(() => undefined);
    const outcome = await gpu.createRenderPipelineAsync(descriptor).then(
      (pipeline) => ({ pipeline }),
      (cause: unknown) => ({ refusal: messageOf(cause) }),
    );
    // A lost device accepts everything.
    if (gpu !== device.gpu || device.state === 'recovering') return this.compile();
    if ('refusal' in outcome) {
      const info = await descriptor.vertex.module.getCompilationInfo();
      throw this.#program.failure(info, outcome.refusal);
    }
    this.#compiled = outcome.pipeline;
    this.#pipeline.prepare();
  }

  change(parameters: FillParameters): void {
    this.#parameters.set(parameters);
  }

  strokes(_: GPUTexture, buffer: GPUBuffer): Stroke[] {
    const { gpu } = this.device;
    const pipeline = this.#pipeline.current;
    const group = gpu.createBindGroup({
      layout: gpu.createBindGroupLayout({ entries: BINDINGS }),
      entries: [{ binding: 0, resource: { buffer } }],
    });
    return Array.from({ length: this.layout.levels }, (_, level) => {
      const length = levelSize(this.layout, level).pictures;
      return Array.from({ length }, (_, picture) => ({ level, picture, pipeline, group }));
    }).flat();
  }

  dispose(): void {
    this.#pipeline.dispose();
  }

  #describe(gpu: GPUDevice): GPURenderPipelineDescriptor {
    const { label, format } = this;
    const module = gpu.createShaderModule({ label, code: this.#program.wgsl });
    const bindGroupLayouts = [gpu.createBindGroupLayout({ entries: BINDINGS })];
    return {
      label,
      layout: gpu.createPipelineLayout({ bindGroupLayouts }),
      vertex: { module, entryPoint: ENTRY_POINTS.vertex },
      fragment: { module, entryPoint: ENTRY_POINTS.fragment, targets: [{ format }] },
    };
  }
}
