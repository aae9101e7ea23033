import { MATERIAL_GROUP } from '../../effects/material-group.js';
import { MortiseError } from '../../errors/mortise-error.js';
import type { Device, GpuResource } from '../../interfaces/device.js';
import type { Effect, Effects } from '../../interfaces/effects.js';
import type { Material } from '../../interfaces/material.js';
import type { SamplerName } from '../../interfaces/render-state.js';
import type { Texture } from '../../interfaces/texture.js';
import { bindGroup, type BindGroup, type BindSource } from '../bind-group.js';
import { UNIFORM_ALIGNMENT, type FrameData } from '../frame-data.js';
import { IdentityTree } from '../identity-tree.js';
import { BlankTextures } from './blank-textures.js';

const COMPARISON: GPUSamplerDescriptor = { compare: 'less-equal' };

/** A pass as it has been linked, to draw or to run. */
interface BoundProgram {
  readonly linked: Pick<Effect, 'name' | 'layout'>;
  readonly resources: readonly number[];
}

/**
 * Puts materials on the GPU. Constants are copied at each use, so a material may change between
 * draws, and has nothing to free. Materials with the same textures share a bind group.
 */
export class MaterialBinder {
  readonly #groups = new IdentityTree<BindGroup>();
  readonly #empty = new IdentityTree<BindGroup>();
  readonly #blanks: BlankTextures;
  readonly #offsets = new Uint32Array(8);

  constructor(
    readonly device: Device,
    readonly effects: Effects,
    private readonly data: FrameData,
  ) {
    this.#blanks = new BlankTextures(device);
  }

  /** Copies the constants as they are now, and returns where they lie until the next submit. */
  capture({ constants }: Material): number {
    const at = this.data.reserve(constants.length, UNIFORM_ALIGNMENT);
    this.data.ints.set(constants, at);
    return at;
  }

  bind(
    pass: GPUBindingCommandsMixin,
    program: BoundProgram,
    material: Material,
    captured = this.capture(material),
  ): void {
    const { linked, resources } = program;
    let leaf = this.#groups.at(linked);
    for (let at = 0; at < resources.length; at++) {
      leaf = leaf.at(this.#resourceOf(material, resources[at]));
    }
    leaf.value ??= this.#createGroup(program, material);
    const { length } = material.effect.blocks;
    for (let block = 0; block < length; block++) this.#offsets[block] = captured * 4;
    pass.setBindGroup(MATERIAL_GROUP, leaf.value.current, this.#offsets, 0, length);
  }

  /** Fills a group that comes before the material's and has nothing in it. */
  bindEmpty(pass: GPURenderPassEncoder, effect: Effect, group: number): void {
    const leaf = this.#empty.at(effect);
    pass.setBindGroup(group, (leaf.value ??= bindGroup(this.device, effect, group, [])).current);
  }

  #createGroup(program: BoundProgram, material: Material): BindGroup {
    const { blocks, resources } = material.effect;
    return bindGroup(this.device, program.linked, MATERIAL_GROUP, [
      ...blocks.map((block) => ({ ...block, buffer: this.data.resource })),
      ...program.resources.map((index) => {
        const resource = this.#resourceOf(material, index);
        if (!resources[index].layout.buffer) return resource as BindSource;
        return { buffer: this.#checkSize(resource as GpuResource<GPUBuffer>) };
      }),
    ]);
  }

  #checkSize(buffer: GpuResource<GPUBuffer>): GpuResource<GPUBuffer> {
    const { size } = buffer.current;
    const limit = this.device.limits.maxStorageBufferBindingSize;
    if (size <= limit) return buffer;
    const problem = `"${buffer.label}" has ${size} bytes, but this device's maxStorageBufferBindingSize is ${limit}`;
    const advice = "Split it, or raise that in the host's requiredLimits.";
    throw new MortiseError('limit-exceeded', `${problem}. ${advice}`);
  }

  #resourceOf({ effect, resources }: Material, index: number): GpuResource<object> {
    const { name, layout } = effect.resources[index];
    const { texture, sampler } = layout;
    const value = resources[index];
    if (sampler) {
      const standard = sampler.type === 'comparison' ? COMPARISON : 'linearWrap';
      return this.effects.sampler((value as SamplerName | undefined) ?? standard);
    }
    if (value) return texture ? (value as Texture).view : (value as GpuResource<GPUBuffer>);
    if (texture && (texture.sampleType ?? 'float') === 'float') {
      return this.#blanks.view(texture.viewDimension ?? '2d');
    }
    const problem = `"${name}" of effect "${effect.name}" has no default`;
    throw new MortiseError('invalid-argument', `${problem}. Set it before drawing.`);
  }
}
