import { ShaderStage } from '../../../interfaces/gpu-flags.js';
import type { DeviceState } from './device-state.js';
import type { LimitName } from './limits.js';
import { fail, notMocked, requireSame } from './misuse.js';
import { formatInfo } from './texture-formats.js';

export type BufferSlot = { readonly kind: 'buffer' } & Required<GPUBufferBindingLayout>;
export type SamplerSlot = { readonly kind: 'sampler' } & Required<GPUSamplerBindingLayout>;
export type TextureSlot = { readonly kind: 'texture' } & Required<GPUTextureBindingLayout>;
export type StorageTextureSlot = {
  readonly kind: 'storageTexture';
} & Required<GPUStorageTextureBindingLayout>;
export type SlotType = BufferSlot | SamplerSlot | TextureSlot | StorageTextureSlot;

/** An entry of a bind group layout, with every default filled in. */
export type Slot = SlotType & { readonly binding: number; readonly visibility: number };

const everyStage = 0x7;

export function toSlot(entry: GPUBindGroupLayoutEntry): Slot {
  const { binding, visibility, buffer, sampler, texture, storageTexture } = entry;
  if (entry.externalTexture) throw notMocked('external textures');
  const types: SlotType[] = [];
  if (buffer) {
    const { type = 'uniform', hasDynamicOffset = false, minBindingSize = 0 } = buffer;
    types.push({ kind: 'buffer', type, hasDynamicOffset, minBindingSize });
  }
  if (sampler) types.push({ kind: 'sampler', type: sampler.type ?? 'filtering' });
  if (texture) {
    const { sampleType = 'float', viewDimension = '2d', multisampled = false } = texture;
    types.push({ kind: 'texture', sampleType, viewDimension, multisampled });
  }
  if (storageTexture) {
    const { access = 'write-only', format, viewDimension = '2d' } = storageTexture;
    types.push({ kind: 'storageTexture', access, format, viewDimension });
  }
  requireSame(`the number of resource types for binding ${binding}`, types.length, 1);
  return { ...types[0], binding, visibility };
}

export function isWritable(slot: SlotType): boolean {
  if (slot.kind === 'buffer') return slot.type === 'storage';
  return slot.kind === 'storageTexture' && slot.access !== 'read-only';
}

export function checkSlot(owner: DeviceState, slot: Slot): void {
  const where = `binding ${slot.binding}`;
  owner.requireIndexBelow('maxBindingsPerBindGroup', 'the binding', slot.binding);
  if (slot.visibility & ~everyStage) fail(`the visibility of ${where} is not a set of stages`);
  if (slot.visibility & ShaderStage.VERTEX && isWritable(slot)) {
    fail(`${where} is writable, so the vertex stage may not see it`);
  }
  if (slot.kind === 'texture' && slot.multisampled) {
    requireSame(`the viewDimension of multisampled ${where}`, slot.viewDimension, '2d');
    if (slot.sampleType === 'float') fail(`multisampled ${where} cannot be filterable`);
  }
  if (slot.kind === 'storageTexture') {
    const { storage, readWriteStorage } = formatInfo(slot.format, owner.features);
    if (slot.viewDimension.startsWith('cube')) fail(`${where} cannot be a storage cube`);
    if (!(slot.access === 'read-write' ? readWriteStorage : storage)) {
      fail(`${slot.format} at ${where} does not allow ${slot.access} storage`);
    }
  }
}

/** The limits on how many bindings of each kind a layout may have. */
export function checkSlotCounts(owner: DeviceState, slots: readonly Slot[]): void {
  const counts = new Map<string, number>();
  const tally = (limit: LimitName, what: string): void => {
    const count = (counts.get(limit + what) ?? 0) + 1;
    counts.set(limit + what, count);
    owner.requireWithin(limit, what, count);
  };
  for (const slot of slots) {
    for (const [stage, flag] of Object.entries(ShaderStage)) {
      if (slot.visibility & flag) tally(perStageLimit(slot), `the count in the ${stage} stage`);
    }
    if (slot.kind === 'buffer' && slot.hasDynamicOffset) {
      const type = slot.type === 'uniform' ? 'Uniform' : 'Storage';
      tally(`maxDynamic${type}BuffersPerPipelineLayout`, 'the count of dynamic offsets');
    }
  }
}

function perStageLimit(slot: Slot): LimitName {
  switch (slot.kind) {
    case 'buffer':
      return `max${slot.type === 'uniform' ? 'Uniform' : 'Storage'}BuffersPerShaderStage`;
    case 'sampler':
      return 'maxSamplersPerShaderStage';
    case 'texture':
      return 'maxSampledTexturesPerShaderStage';
    case 'storageTexture':
      return 'maxStorageTexturesPerShaderStage';
  }
}
