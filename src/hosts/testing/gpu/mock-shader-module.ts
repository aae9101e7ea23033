import type { DeviceState } from './device-state.js';
import { MockObject } from './mock-object.js';
import { scanWgsl, type ShaderOutline } from './wgsl-scan.js';

/** The code is scanned, not compiled, so it never has compilation messages. */
export class MockShaderModule extends MockObject implements GPUShaderModule {
  readonly __brand = 'GPUShaderModule';
  readonly outline: ShaderOutline;

  constructor(owner: DeviceState, descriptor: GPUShaderModuleDescriptor) {
    super(owner, descriptor);
    this.outline = scanWgsl(descriptor.code);
  }

  getCompilationInfo(): Promise<GPUCompilationInfo> {
    return Promise.resolve({ __brand: 'GPUCompilationInfo', messages: [] });
  }
}
