import { checkSlot, checkSlotCounts, toSlot, type Slot } from './binding-slot.js';
import type { DeviceState } from './device-state.js';
import { requireDistinct, fail } from './misuse.js';
import { MockObject } from './mock-object.js';

export class MockBindGroupLayout extends MockObject implements GPUBindGroupLayout {
  readonly __brand = 'GPUBindGroupLayout';
  /** In binding order. */
  slots: readonly Slot[] = [];
  /** Set for a layout that 'auto' made, which fits only the pipeline that it was made for. */
  autoOwner: symbol | undefined;
  #signature = '';

  static create(owner: DeviceState, descriptor: GPUBindGroupLayoutDescriptor): MockBindGroupLayout {
    const layout = new MockBindGroupLayout(owner, descriptor);
    layout.validate(() => layout.define(Array.from(descriptor.entries, toSlot)));
    return layout;
  }

  define(slots: readonly Slot[]): void {
    const bindings = slots.map(({ binding }) => binding);
    requireDistinct('binding', bindings);
    for (const slot of slots) checkSlot(this.owner, slot);
    checkSlotCounts(this.owner, slots);
    this.slots = slots.toSorted((a, b) => a.binding - b.binding);
    this.#signature = JSON.stringify(this.slots);
  }

  /** Layouts made apart are interchangeable if they say the same. */
  matches(other: MockBindGroupLayout): boolean {
    return this.autoOwner === other.autoOwner && this.#signature === other.#signature;
  }
}

export type GroupLayouts = readonly (MockBindGroupLayout | undefined)[];

export class MockPipelineLayout extends MockObject implements GPUPipelineLayout {
  readonly __brand = 'GPUPipelineLayout';
  groups: GroupLayouts = [];

  constructor(owner: DeviceState, descriptor: GPUPipelineLayoutDescriptor) {
    super(owner, descriptor);
    this.validate(() => {
      this.groups = Array.from(descriptor.bindGroupLayouts, (layout) =>
        layout ? owner.accept(layout, MockBindGroupLayout) : undefined,
      );
      const automatic = this.groups.find((layout) => layout?.autoOwner);
      if (automatic) fail(`${automatic.title} came from a pipeline's 'auto' layout`);
      checkGroupCounts(owner, this.groups);
    });
  }
}

export function checkGroupCounts(owner: DeviceState, groups: GroupLayouts): void {
  const slots = groups.flatMap((layout) => layout?.slots ?? []);
  owner.requireWithin('maxBindGroups', 'the number of groups', groups.length);
  checkSlotCounts(owner, slots);
}
