import { requireFinite } from './arguments.js';
import type { DeviceState } from './device-state.js';
import { fail, requireAtLeast, requireBetween } from './misuse.js';
import { MockObject } from './mock-object.js';

export class MockSampler extends MockObject implements GPUSampler {
  readonly __brand = 'GPUSampler';
  readonly descriptor: GPUSamplerDescriptor;
  readonly filters: boolean;

  constructor(owner: DeviceState, descriptor: GPUSamplerDescriptor) {
    super(owner, descriptor);
    const { lodMinClamp = 0, lodMaxClamp = 32, maxAnisotropy = 1 } = descriptor;
    const modes = [descriptor.magFilter, descriptor.minFilter, descriptor.mipmapFilter];
    requireFinite('The level-of-detail clamps', [lodMinClamp, lodMaxClamp]);
    this.descriptor = { ...descriptor };
    this.filters = modes.includes('linear');
    this.validate(() => {
      requireBetween('lodMinClamp', lodMinClamp, 0, lodMaxClamp);
      requireAtLeast('maxAnisotropy', maxAnisotropy, 1);
      if (maxAnisotropy > 1 && modes.some((mode) => mode !== 'linear')) {
        fail('anisotropy needs all three filters to be linear');
      }
    });
  }
}
