import type { Effect, Effects } from '../../interfaces/effects.js';
import type { Environment } from '../../interfaces/environment.js';
import type { Device } from '../../interfaces/device.js';
import { bindGroup, type BindGroup } from '../bind-group.js';
import type { EnvironmentFilter, FilteredEnvironment } from '../environment/environment-filter.js';
import { IdentityTree } from '../identity-tree.js';
import type { LightBinding } from '../meshes/mesh-encoder.js';
import { HEADER_WORDS } from './light-layout.js';
import type { LightWriter } from './light-writer.js';

const COMPARING: GPUSamplerDescriptor = {
  compare: 'less-equal',
  magFilter: 'linear',
  minFilter: 'linear',
};

/** The bind group that gives an effect the lights, their shadows and the environment. */
export class LightingGroups implements LightBinding {
  readonly #groups = new IdentityTree<BindGroup>();

  constructor(
    private readonly device: Device,
    private readonly effects: Effects,
    readonly writer: LightWriter,
    private readonly environment: Environment,
    private readonly filter: EnvironmentFilter,
  ) {}

  bind(pass: GPURenderPassEncoder, effect: Effect): void {
    const { map, intensity } = this.environment;
    const filtered = intensity > 0 ? this.filter.of(map) : this.filter.dark;
    const leaf = this.#groups.at(effect).at(filtered);
    leaf.value ??= this.#create(effect, filtered);
    pass.setBindGroup(1, leaf.value.current, this.writer.offsets);
  }

  /** Filters the environment now, rather than in the first frame that it lights. */
  prepare(): void {
    const { specular, irradiance } = this.filter.of(this.environment.map);
    for (const view of [specular.view, irradiance.view, this.filter.reflectance]) view.prepare();
  }

  #create(effect: Effect, { specular, irradiance }: FilteredEnvironment): BindGroup {
    const buffer = this.writer.data.resource;
    return bindGroup(this.device, effect, 1, [
      { buffer, size: HEADER_WORDS * 4 },
      { buffer },
      { buffer },
      specular.view,
      irradiance.view,
      this.filter.reflectance,
      this.effects.sampler('linearClamp'),
      this.writer.shadows.maps.view,
      this.effects.sampler(COMPARING),
    ]);
  }
}
