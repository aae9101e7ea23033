// Joins what shaders declare to a pipeline's layout: checks a given one, or makes an 'auto' one.
import { ShaderStage } from '../../../interfaces/gpu-flags.js';
import type { Slot, SlotType } from './binding-slot.js';
import type { DeviceState } from './device-state.js';
import { fail, notMocked } from './misuse.js';
import { checkGroupCounts, MockBindGroupLayout, type GroupLayouts } from './mock-layouts.js';
import type { ResolvedStage } from './shader-stage.js';
import type { ShaderResource } from './wgsl-scan.js';

interface Need {
  readonly group: number;
  readonly slot: Slot;
  /** How messages name the variable. */
  readonly title: string;
}

const stageFlags = {
  vertex: ShaderStage.VERTEX,
  fragment: ShaderStage.FRAGMENT,
  compute: ShaderStage.COMPUTE,
};

const viewDimensions = ['2d-array', 'cube-array', '1d', '3d', 'cube'] as const;

export function checkLayoutFits(groups: GroupLayouts, stages: readonly ResolvedStage[]): void {
  for (const { group, slot: needed, title } of stages.flatMap(needsOf)) {
    const layout = groups.at(group);
    const slot = layout?.slots.find(({ binding }) => binding === needed.binding);
    if (!layout || !slot) fail(`the layout has no entry for ${title}`);
    if (!(slot.visibility & needed.visibility)) {
      fail(`${layout.title} hides ${title} from a stage that uses it`);
    }
    if (!satisfies(slot, needed)) fail(`${layout.title} has the wrong type for ${title}`);
  }
}

export function deriveLayout(
  owner: DeviceState,
  stages: readonly ResolvedStage[],
  autoOwner: symbol,
): GroupLayouts {
  const groups: Map<number, Slot>[] = [];
  for (const { group, slot, title } of stages.flatMap(needsOf)) {
    owner.requireIndexBelow('maxBindGroups', `the group of ${title}`, group);
    while (groups.length <= group) groups.push(new Map());
    const earlier = groups[group].get(slot.binding) ?? slot;
    if (!satisfies(earlier, slot)) fail(`the stages disagree on the type of ${title}`);
    const filtered = slot.kind === 'texture' && slot.sampleType === 'float';
    const visibility = earlier.visibility | slot.visibility;
    groups[group].set(slot.binding, { ...(filtered ? slot : earlier), visibility });
  }
  const layouts = groups.map((slots) => {
    const layout = new MockBindGroupLayout(owner);
    layout.autoOwner = autoOwner;
    layout.define([...slots.values()]);
    return layout;
  });
  checkGroupCounts(owner, layouts);
  return layouts;
}

function needsOf({ module, entry }: ResolvedStage): Need[] {
  const { resources, sampled } = module.outline;
  return resources
    .filter(({ name }) => entry.uses.has(name))
    .map((resource) => {
      const { name, group, binding } = resource;
      const type = slotTypeOf(resource, sampled.has(name));
      return {
        group,
        slot: { ...type, binding, visibility: stageFlags[entry.stage] },
        title: `"${name}" (group ${group}, binding ${binding}) in ${module.title}`,
      };
    });
}

function slotTypeOf({ space, type }: ShaderResource, sampled: boolean): SlotType {
  if (space) {
    const storage = space.includes('read_write') ? 'storage' : 'read-only-storage';
    const bufferType = space.startsWith('uniform') ? 'uniform' : storage;
    return { kind: 'buffer', type: bufferType, hasDynamicOffset: false, minBindingSize: 0 };
  }
  if (type === 'sampler') return { kind: 'sampler', type: 'filtering' };
  if (type === 'sampler_comparison') return { kind: 'sampler', type: 'comparison' };
  if (type === 'texture_external') throw notMocked('external textures');

  const [name, first, second] = type.split(/[<,>]/);
  const viewDimension = viewDimensions.find((it) => name.endsWith(it.replace('-', '_'))) ?? '2d';
  if (name.startsWith('texture_storage')) {
    const oneWay = second === 'read' ? 'read-only' : 'write-only';
    const access = second === 'read_write' ? 'read-write' : oneWay;
    // `checkSlot` rejects a name that is no format.
    return { kind: 'storageTexture', access, format: first as GPUTextureFormat, viewDimension };
  }
  let sampleType: GPUTextureSampleType = sampled ? 'float' : 'unfilterable-float';
  if (name.includes('depth')) sampleType = 'depth';
  else if (first === 'u32') sampleType = 'uint';
  else if (first === 'i32') sampleType = 'sint';
  const multisampled = name.includes('multisampled');
  return { kind: 'texture', sampleType, viewDimension, multisampled };
}

function satisfies(slot: Slot, needed: Slot): boolean {
  if (slot.kind === 'buffer' && needed.kind === 'buffer') return slot.type === needed.type;
  if (slot.kind === 'sampler' && needed.kind === 'sampler') {
    return (slot.type === 'comparison') === (needed.type === 'comparison');
  }
  if (slot.kind === 'texture' && needed.kind === 'texture') {
    const bothFloat = slot.sampleType.endsWith('float') && needed.sampleType.endsWith('float');
    return (
      (bothFloat || slot.sampleType === needed.sampleType) &&
      slot.viewDimension === needed.viewDimension &&
      slot.multisampled === needed.multisampled
    );
  }
  if (slot.kind === 'storageTexture' && needed.kind === 'storageTexture') {
    const widened = slot.access === 'read-write' && needed.access === 'write-only';
    return (
      (widened || slot.access === needed.access) &&
      slot.viewDimension === needed.viewDimension &&
      slot.format === needed.format
    );
  }
  return false;
}
