import { optionalUnsigned, unsigned } from './arguments.js';
import type { BufferSlot, SamplerSlot, Slot, TextureSlot } from './binding-slot.js';
import type { DeviceState } from './device-state.js';
import { fail, requireAtLeast, requireSame } from './misuse.js';
import { MockBuffer } from './mock-buffer.js';
import { MockSampler } from './mock-sampler.js';
import { MockTextureView } from './mock-texture-view.js';
import { acceptView, MockTexture } from './mock-texture.js';

export interface BoundBuffer {
  readonly slot: BufferSlot;
  readonly buffer: MockBuffer;
  readonly offset: number;
  readonly size: number;
  /** What its offsets, fixed and dynamic, must be a multiple of. */
  readonly alignment: number;
}

export interface BoundView {
  readonly slot: Slot;
  readonly view: MockTextureView;
}

export type BoundEntry = BoundBuffer | BoundView | { readonly sampler: MockSampler };

/** Checks one resource of a bind group against its place in the layout. */
export function bindEntry(
  owner: DeviceState,
  slot: Slot,
  resource: GPUBindingResource,
): BoundEntry {
  const where = `binding ${slot.binding}`;
  if (slot.kind === 'buffer') {
    const range = resource instanceof MockBuffer ? { buffer: resource } : resource;
    return 'buffer' in range ? bindBuffer(owner, slot, range) : fail(`${where} needs a buffer`);
  }
  if (slot.kind === 'sampler') {
    if (!(resource instanceof MockSampler)) fail(`${where} needs a sampler`);
    const sampler = owner.accept(resource, MockSampler);
    if (!samplerFits(slot, sampler)) {
      fail(`${sampler.title} is not ${slot.type}, as ${where} needs`);
    }
    return { sampler };
  }

  if (!(resource instanceof MockTextureView || resource instanceof MockTexture)) {
    fail(`${where} needs a texture view`);
  }
  const view = acceptView(owner, resource);
  requireSame(`the dimension of ${view.title}`, view.dimension, slot.viewDimension);
  if (slot.kind === 'texture') {
    checkSampledView(slot, view);
  } else {
    view.requireUsage('STORAGE_BINDING');
    requireSame(`the format of ${view.title}`, view.format, slot.format);
    requireSame(`the mip level count of ${view.title}`, view.levels, 1);
  }
  return { slot, view };
}

function bindBuffer(owner: DeviceState, slot: BufferSlot, range: GPUBufferBinding): BoundBuffer {
  const buffer = owner.accept(range.buffer, MockBuffer);
  const offset = unsigned('offset', range.offset ?? 0);
  const size = optionalUnsigned('size', range.size) ?? buffer.size - offset;
  const uniform = slot.type === 'uniform';
  const type = uniform ? 'Uniform' : 'Storage';
  const alignment = owner.limits[`min${type}BufferOffsetAlignment`];
  const boundSize = `the bound size of ${buffer.title}`;
  buffer.requireUsage(uniform ? 'UNIFORM' : 'STORAGE');
  buffer.requireRange(offset, size, alignment, uniform ? 1 : 4);
  requireAtLeast(boundSize, size, Math.max(1, slot.minBindingSize));
  owner.requireWithin(`max${type}BufferBindingSize`, boundSize, size);
  return { slot, buffer, offset, size, alignment };
}

function samplerFits({ type }: SamplerSlot, { descriptor, filters }: MockSampler): boolean {
  if (descriptor.compare) return type === 'comparison';
  return type === 'filtering' || (type === 'non-filtering' && !filters);
}

function checkSampledView(slot: TextureSlot, view: MockTextureView): void {
  view.requireUsage('TEXTURE_BINDING');
  const samples = slot.multisampled ? 4 : 1;
  requireSame(`the sample count of ${view.title}`, view.texture.sampleCount, samples);
  if (view.aspects.length > 1) fail(`${view.title} must choose depth or stencil`);
  const own = view.aspects[0] === 'stencil' ? 'uint' : view.info.sampleType;
  const readsAsFloat = own === 'float' || own === 'depth';
  if (slot.sampleType !== own && !(slot.sampleType === 'unfilterable-float' && readsAsFloat)) {
    fail(`${view.title} is ${view.format}, which cannot be sampled as ${slot.sampleType}`);
  }
}
