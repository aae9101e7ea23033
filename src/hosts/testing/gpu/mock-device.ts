import { CountedEventTarget } from './counted-event-target.js';
import { DeviceState } from './device-state.js';
import { ErrorScopes } from './error-scopes.js';
import type { FrameRecorder } from './frame-recorder.js';
import type { Limits } from './limits.js';
import { notMocked } from './misuse.js';
import { MockBindGroup } from './mock-bind-group.js';
import { MockBuffer } from './mock-buffer.js';
import { MockCommandEncoder } from './mock-command-encoder.js';
import { MockBindGroupLayout, MockPipelineLayout } from './mock-layouts.js';
import { MockComputePipeline, MockRenderPipeline } from './mock-pipelines.js';
import { MockQuerySet } from './mock-query-set.js';
import { MockQueue } from './mock-queue.js';
import { MockSampler } from './mock-sampler.js';
import { MockShaderModule } from './mock-shader-module.js';
import { MockTexture } from './mock-texture.js';

/** What an adapter can do, or the part of that which a device was given. */
export interface Capabilities {
  readonly features: GPUSupportedFeatures;
  readonly limits: Limits;
}

/** Where all the devices of one mock GPU report to. */
export interface Observations {
  readonly recorder: FrameRecorder;
  readonly errors: string[];
}

export const adapterInfo: GPUAdapterInfo = {
  __brand: 'GPUAdapterInfo',
  vendor: 'mortise',
  architecture: 'mock',
  device: '',
  description: 'Mortise mock GPU',
  isFallbackAdapter: false,
  subgroupMinSize: 4,
  subgroupMaxSize: 128,
};

export class MockDevice extends CountedEventTarget implements GPUDevice {
  readonly __brand = 'GPUDevice';
  readonly adapterInfo = adapterInfo;
  readonly features: GPUSupportedFeatures;
  readonly limits: GPUSupportedLimits;
  readonly state: DeviceState;
  readonly queue: GPUQueue;
  readonly lost: Promise<GPUDeviceLostInfo>;
  label: string;
  onuncapturederror: GPUDevice['onuncapturederror'] = null;
  #announceLoss: ((info: GPUDeviceLostInfo) => void) | undefined;

  constructor(
    descriptor: GPUDeviceDescriptor,
    { features, limits }: Capabilities,
    { recorder, errors }: Observations,
  ) {
    super();
    const scopes = new ErrorScopes((error) => {
      errors.push(error.message);
      // A real device never calls back from within the faulty call.
      void Promise.resolve(error).then((it) => this.#announceError(it));
    });
    this.label = descriptor.label ?? '';
    this.features = features;
    this.limits = limits;
    this.state = new DeviceState(features, limits, scopes, recorder);
    this.queue = new MockQueue(this.state, descriptor.defaultQueue);
    this.lost = new Promise((resolve) => (this.#announceLoss = resolve));
  }

  override get listenerCount(): number {
    return super.listenerCount + (this.onuncapturederror ? 1 : 0);
  }

  /** Only the first loss counts. */
  lose(reason: GPUDeviceLostReason, message: string): void {
    this.state.lost = true;
    this.#announceLoss?.({ __brand: 'GPUDeviceLostInfo', reason, message });
  }

  destroy(): undefined {
    for (const resource of [...this.state.buffers, ...this.state.textures]) resource.destroy();
    this.lose('destroyed', 'The device was destroyed.');
  }

  pushErrorScope(filter: GPUErrorFilter): undefined {
    this.state.scopes.push(filter);
  }

  popErrorScope(): Promise<GPUError | null> {
    return this.state.lost ? Promise.resolve(null) : this.state.scopes.pop();
  }

  createBuffer(descriptor: GPUBufferDescriptor): GPUBuffer {
    return new MockBuffer(this.state, descriptor);
  }

  createTexture(descriptor: GPUTextureDescriptor): GPUTexture {
    return new MockTexture(this.state, descriptor);
  }

  createSampler(descriptor: GPUSamplerDescriptor = {}): GPUSampler {
    return new MockSampler(this.state, descriptor);
  }

  createBindGroupLayout(descriptor: GPUBindGroupLayoutDescriptor): GPUBindGroupLayout {
    return MockBindGroupLayout.create(this.state, descriptor);
  }

  createPipelineLayout(descriptor: GPUPipelineLayoutDescriptor): GPUPipelineLayout {
    return new MockPipelineLayout(this.state, descriptor);
  }

  createBindGroup(descriptor: GPUBindGroupDescriptor): GPUBindGroup {
    return new MockBindGroup(this.state, descriptor);
  }

  createShaderModule(descriptor: GPUShaderModuleDescriptor): GPUShaderModule {
    return new MockShaderModule(this.state, descriptor);
  }

  createComputePipeline(descriptor: GPUComputePipelineDescriptor): GPUComputePipeline {
    return new MockComputePipeline(this.state, descriptor).build();
  }

  createRenderPipeline(descriptor: GPURenderPipelineDescriptor): GPURenderPipeline {
    return new MockRenderPipeline(this.state, descriptor).build();
  }

  createComputePipelineAsync(
    descriptor: GPUComputePipelineDescriptor,
  ): Promise<GPUComputePipeline> {
    return new MockComputePipeline(this.state, descriptor).buildAsync();
  }

  createRenderPipelineAsync(descriptor: GPURenderPipelineDescriptor): Promise<GPURenderPipeline> {
    return new MockRenderPipeline(this.state, descriptor).buildAsync();
  }

  createCommandEncoder(descriptor: GPUCommandEncoderDescriptor = {}): GPUCommandEncoder {
    return new MockCommandEncoder(this.state, descriptor);
  }

  createQuerySet(descriptor: GPUQuerySetDescriptor): GPUQuerySet {
    return new MockQuerySet(this.state, descriptor);
  }

  createRenderBundleEncoder(): never {
    throw notMocked('render bundles');
  }

  importExternalTexture(): never {
    throw notMocked('external textures');
  }

  #announceError(error: GPUError): void {
    const details = { __brand: 'GPUUncapturedErrorEvent', error } as const;
    const event = Object.assign(new Event('uncapturederror', { cancelable: true }), details);
    this.onuncapturederror?.call(this, event);
    this.dispatchEvent(event);
  }
}
