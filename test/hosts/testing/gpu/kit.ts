import {
  BufferUsage,
  MapMode,
  ShaderStage,
  TextureUsage,
} from '../../../../src/interfaces/gpu-flags.js';

export const shaders = {
  plain: `
    @vertex fn vs() -> @builtin(position) vec4f { return vec4f(); }
    @fragment fn fs() -> @location(0) vec4f { return vec4f(); }`,
  withPosition: `
    struct Vertex { @location(0) position: vec2f }
    @vertex fn vs(vertex: Vertex) -> @builtin(position) vec4f { return vec4f(vertex.position, 0, 1); }
    @fragment fn fs() -> @location(0) vec4f { return vec4f(); }`,
  tinted: `
    @group(0) @binding(0) var<uniform> tint: vec4f;
    fn shade() -> vec4f { return tint; }
    @vertex fn vs() -> @builtin(position) vec4f { return vec4f(); }
    @fragment fn fs() -> @location(0) vec4f { return shade(); }`,
  textured: `
    @group(0) @binding(0) var image: texture_2d<f32>;
    @group(0) @binding(1) var smoothing: sampler;
    @vertex fn vs() -> @builtin(position) vec4f { return vec4f(); }
    @fragment fn fs() -> @location(0) vec4f { return textureSample(image, smoothing, vec2f()); }`,
  compute: '@compute @workgroup_size(1) fn main() {}',
};

export const copyable = BufferUsage.COPY_SRC | BufferUsage.COPY_DST;
export const target = TextureUsage.RENDER_ATTACHMENT;
export const multisampled = { sampleCount: 4, usage: target };

export type SlotType = Omit<Partial<GPUBindGroupLayoutEntry>, 'binding'>;
export type PipelineOptions = Partial<GPURenderPipelineDescriptor> & {
  code?: string;
  buffers?: GPUVertexBufferLayout[];
  targets?: GPUColorTargetState[];
};

export async function requestAdapter(gpu: GPU): Promise<GPUAdapter> {
  const adapter = await gpu.requestAdapter();
  if (!adapter) throw new Error('There is no adapter.');
  return adapter;
}

/** A device, with short ways to make valid objects, so that a test spells out only its subject. */
export class Kit {
  private readonly others: Kit[] = [];
  readonly queue: GPUQueue;

  constructor(
    readonly gpu: GPU,
    readonly device: GPUDevice,
  ) {
    this.queue = device.queue;
  }

  static async open(gpu: GPU, descriptor?: GPUDeviceDescriptor): Promise<Kit> {
    const adapter = await requestAdapter(gpu);
    return new Kit(gpu, await adapter.requestDevice(descriptor));
  }

  /** A second device, closed with this one. */
  async another(descriptor?: GPUDeviceDescriptor): Promise<Kit> {
    const other = await Kit.open(this.gpu, descriptor);
    this.others.push(other);
    return other;
  }

  close(): void {
    for (const kit of [this, ...this.others]) kit.device.destroy();
  }

  buffer(usage: number = copyable, size = 16): GPUBuffer {
    return this.device.createBuffer({ label: 'the buffer', usage, size });
  }

  filled(data: ArrayBufferView<ArrayBuffer>, usage = 0): GPUBuffer {
    const buffer = this.buffer(copyable | usage, data.byteLength);
    this.queue.writeBuffer(buffer, 0, data);
    return buffer;
  }

  /** 4x4 rgba8unorm, which can be copied, sampled and drawn to. */
  texture(changes: Partial<GPUTextureDescriptor> = {}): GPUTexture {
    const { COPY_SRC, COPY_DST, TEXTURE_BINDING } = TextureUsage;
    const usage = COPY_SRC | COPY_DST | TEXTURE_BINDING | target;
    const defaults = { label: 'the texture', size: [4, 4], usage };
    return this.device.createTexture({ ...defaults, format: 'rgba8unorm', ...changes });
  }

  layout(...slots: SlotType[]): GPUBindGroupLayout {
    const visibility = ShaderStage.FRAGMENT | ShaderStage.COMPUTE;
    const entries = slots.map((slot, binding) => ({ binding, visibility, ...slot }));
    return this.device.createBindGroupLayout({ entries });
  }

  pipelineLayout(...bindGroupLayouts: GPUBindGroupLayout[]): GPUPipelineLayout {
    return this.device.createPipelineLayout({ bindGroupLayouts });
  }

  group(layout: GPUBindGroupLayout, ...resources: GPUBindingResource[]): GPUBindGroup {
    const entries = resources.map((resource, binding) => ({ binding, resource }));
    return this.device.createBindGroup({ layout, entries });
  }

  bind(slot: SlotType, resource: GPUBindingResource): GPUBindGroup {
    return this.group(this.layout(slot), resource);
  }

  describePipeline(options: PipelineOptions = {}): GPURenderPipelineDescriptor {
    const { code = shaders.plain, buffers = [], targets, ...changes } = options;
    const module = this.device.createShaderModule({ code });
    return {
      label: 'the pipeline',
      layout: 'auto',
      vertex: { module, buffers },
      fragment: { module, targets: targets ?? [{ format: 'rgba8unorm' }] },
      ...changes,
    };
  }

  pipeline(options?: PipelineOptions): GPURenderPipeline {
    return this.device.createRenderPipeline(this.describePipeline(options));
  }

  computePipeline(
    code = shaders.compute,
    stage: Partial<GPUProgrammableStage> = {},
  ): GPUComputePipeline {
    const module = this.device.createShaderModule({ code });
    return this.device.createComputePipeline({ layout: 'auto', compute: { module, ...stage } });
  }

  encode(commands: (encoder: GPUCommandEncoder) => void): GPUCommandBuffer {
    const encoder = this.device.createCommandEncoder();
    commands(encoder);
    return encoder.finish();
  }

  submit(commands: (encoder: GPUCommandEncoder) => void): void {
    this.queue.submit([this.encode(commands)]);
  }

  color(
    texture = this.texture(),
    changes: Partial<GPURenderPassColorAttachment> = {},
  ): GPURenderPassColorAttachment {
    return { view: texture.createView(), loadOp: 'clear', storeOp: 'store', ...changes };
  }

  depth(
    texture = this.texture({ format: 'depth24plus' }),
    changes: Partial<GPURenderPassDepthStencilAttachment> = {},
  ): GPURenderPassDepthStencilAttachment {
    const view = texture.createView();
    return { view, depthClearValue: 1, depthLoadOp: 'clear', depthStoreOp: 'store', ...changes };
  }

  /** Submits one render pass, by default into a new texture. */
  render(
    commands: (pass: GPURenderPassEncoder) => void,
    changes: Partial<GPURenderPassDescriptor> = {},
  ): void {
    this.submit((encoder) => {
      const colorAttachments = changes.colorAttachments ?? [this.color()];
      const pass = encoder.beginRenderPass({ ...changes, colorAttachments });
      commands(pass);
      pass.end();
    });
  }

  emptyPass(changes: Partial<GPURenderPassDescriptor>): void {
    this.render(() => undefined, changes);
  }

  clear(...colorAttachments: GPURenderPassColorAttachment[]): void {
    this.emptyPass({ colorAttachments });
  }

  compute(commands: (pass: GPUComputePassEncoder) => void): void {
    this.submit((encoder) => {
      const pass = encoder.beginComputePass();
      commands(pass);
      pass.end();
    });
  }

  async read(buffer: GPUBuffer): Promise<number[]> {
    const staging = this.buffer(BufferUsage.MAP_READ | BufferUsage.COPY_DST, buffer.size);
    this.submit((encoder) => encoder.copyBufferToBuffer(buffer, 0, staging, 0, buffer.size));
    await staging.mapAsync(MapMode.READ);
    return [...new Uint8Array(staging.getMappedRange())];
  }

  /** The first `length` bytes that copying a box of a texture gives. */
  async readRow(from: GPUTexelCopyTextureInfo, size: number[], length: number): Promise<number[]> {
    const buffer = this.buffer(copyable, 1024);
    this.submit((encoder) => encoder.copyTextureToBuffer(from, { buffer, bytesPerRow: 256 }, size));
    return (await this.read(buffer)).slice(0, length);
  }

  readTexel(texture: GPUTexture, origin = [0, 0], mipLevel = 0): Promise<number[]> {
    return this.readRow({ texture, origin, mipLevel }, [1, 1], 4);
  }
}
