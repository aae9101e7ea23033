import type { Device, GpuResource } from '../../interfaces/device.js';
import { ShaderStage } from '../../interfaces/gpu-flags.js';
import { RECORD_WORDS, type ObjectRecords } from '../../scene/meshes/object-records.js';
import { bindGroup, type BindGroup } from '../bind-group.js';
import { UNIFORM_ALIGNMENT, type FrameData } from '../frame-data.js';
import { IdentityTree } from '../identity-tree.js';
import { SCATTER_GROUP_SIZE, scatterWgsl } from './scatter.wgsl.js';

const BUFFERS: readonly GPUBufferBindingLayout[] = [
  { hasDynamicOffset: true },
  { type: 'read-only-storage' },
  { type: 'storage' },
];

/** Updates a few records among many: they go up as one list, and the GPU puts them in place. */
export class RecordScatter {
  readonly name = 'object scatter';
  readonly #layout: GpuResource<GPUBindGroupLayout>;
  readonly #pipeline: GpuResource<GPUComputePipeline>;
  readonly #groups = new IdentityTree<BindGroup>();
  readonly #offsets = [0];

  constructor(
    private readonly device: Device,
    private readonly data: FrameData,
  ) {
    const entries = BUFFERS.map((buffer, binding) => ({
      binding,
      buffer,
      visibility: ShaderStage.COMPUTE,
    }));
    this.#layout = device.create(this.name, (gpu) => gpu.createBindGroupLayout({ entries }));
    this.#pipeline = device.create(this.name, (gpu, label) =>
      gpu.createComputePipeline({
        label,
        layout: gpu.createPipelineLayout({ bindGroupLayouts: [this.layout()] }),
        compute: { module: gpu.createShaderModule({ label, code: scatterWgsl }) },
      }),
    );
  }

  layout(): GPUBindGroupLayout {
    return this.#layout.current;
  }

  run({ moved, recordInts }: ObjectRecords, objects: GpuResource<GPUBuffer>): void {
    const { data } = this;
    const { count, slots } = moved;
    const header = data.reserve((count + 1) * RECORD_WORDS, UNIFORM_ALIGNMENT);
    const { ints } = data;
    ints[header] = header / RECORD_WORDS + 1;
    ints[header + 1] = count;
    for (let at = 0, to = header + RECORD_WORDS; at < count; at++) {
      const from = slots[at] * RECORD_WORDS;
      for (let word = 0; word < RECORD_WORDS; word++) ints[to++] = recordInts[from + word];
    }

    const leaf = this.#groups.at(objects);
    const buffer = data.resource;
    leaf.value ??= bindGroup(this.device, this, 0, [
      { buffer, size: 16 },
      { buffer },
      { buffer: objects },
    ]);
    this.#offsets[0] = header * 4;
    // Apart from the frame, whose commands a faulty shader may spoil: these are not sent again.
    const encoder = this.device.beginCommands(this.name);
    const pass = encoder.beginComputePass();
    pass.setPipeline(this.#pipeline.current);
    pass.setBindGroup(0, leaf.value.current, this.#offsets);
    pass.dispatchWorkgroups(Math.ceil(count / SCATTER_GROUP_SIZE));
    pass.end();
    data.upload();
    this.device.submit(encoder);
  }
}
