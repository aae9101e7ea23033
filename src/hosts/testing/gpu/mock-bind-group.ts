import { bindEntry, type BoundBuffer, type BoundView } from './bound-entry.js';
import type { DeviceState } from './device-state.js';
import { unwrap } from './arguments.js';
import { fail, requireSame } from './misuse.js';
import { MockBindGroupLayout } from './mock-layouts.js';
import { MockObject } from './mock-object.js';

export class MockBindGroup extends MockObject implements GPUBindGroup {
  readonly __brand = 'GPUBindGroup';
  readonly layout: MockBindGroupLayout;
  // Each of these is in binding order.
  readonly buffers: BoundBuffer[] = [];
  readonly views: BoundView[] = [];
  readonly samplers: GPUSamplerDescriptor[] = [];

  constructor(owner: DeviceState, descriptor: GPUBindGroupDescriptor) {
    super(owner, descriptor);
    this.layout = unwrap(descriptor.layout, MockBindGroupLayout);
    this.validate(() => {
      const { slots, title } = owner.accept(this.layout, MockBindGroupLayout);
      const entries = [...descriptor.entries];
      for (const slot of slots) {
        const entry = entries.find(({ binding }) => binding === slot.binding);
        if (!entry) fail(`binding ${slot.binding} of ${title} has no entry`);
        const bound = bindEntry(owner, slot, entry.resource);
        if ('buffer' in bound) this.buffers.push(bound);
        else if ('view' in bound) this.views.push(bound);
        else this.samplers.push(bound.sampler.descriptor);
      }
      requireSame(`the number of entries for ${title}`, entries.length, slots.length);
      owner.recorder.count('bindGroupsCreated');
    });
  }

  checkDynamicOffsets(offsets: readonly number[]): void {
    const dynamic = this.buffers.filter(({ slot }) => slot.hasDynamicOffset);
    requireSame(`the number of dynamic offsets for ${this.title}`, offsets.length, dynamic.length);
    dynamic.forEach(({ buffer, offset, size, alignment }, index) => {
      buffer.requireRange(offset + offsets[index], size, alignment);
    });
  }
}
