import { MortiseError, unknownName } from '../errors/mortise-error.js';
import type { Device, GpuResource } from '../interfaces/device.js';
import type {
  Effect,
  EffectDescription,
  EffectLoader,
  EffectLoadOptions,
  Effects,
} from '../interfaces/effects.js';
import type { SamplerName } from '../interfaces/render-state.js';
import type { ShaderEffect } from '../interfaces/shader-effect.js';
import { CachedEffect } from './cached-effect.js';
import { samplerState } from './common-states.js';
import { StateTree } from './state-tree.js';

export class EffectLibrary implements Effects {
  private readonly effects = new Map<string, Effect>();
  private readonly described = new Map<string, CachedEffect>();
  private readonly samplers = new StateTree<GpuResource<GPUSampler>>();

  constructor(
    private readonly device: Device,
    descriptions: readonly EffectDescription[],
    private readonly loaders: readonly EffectLoader[],
  ) {
    for (const description of descriptions) this.add(description);
  }

  get names(): string[] {
    return [...this.effects.keys()];
  }

  get pipelineCount(): number {
    return [...this.described.values()].reduce((sum, effect) => sum + effect.pipelineCount, 0);
  }

  get(name: string): Effect {
    const effect = this.effects.get(name);
    if (effect) return effect;
    throw unknownName('effect', name, this.names);
  }

  add(description: EffectDescription): Effect {
    const { name } = description;
    if (this.effects.has(name)) {
      throw new MortiseError('duplicate-name', `There is an effect "${name}" already. Rename one.`);
    }
    const effect = this.create(description);
    this.effects.set(name, effect);
    return effect;
  }

  create(description: EffectDescription): Effect {
    const key = JSON.stringify(description);
    const effect = this.described.get(key) ?? new CachedEffect(this.device, description);
    this.described.set(key, effect);
    return effect;
  }

  async load(path: string, options: EffectLoadOptions = {}): Promise<ShaderEffect> {
    const loader = this.loaders.findLast((one) => one.accepts(path));
    if (loader) return loader.load(path, options);
    const language = /\.wgsl/i.test(path) ? 'wgsl' : 'hlsl';
    const message = `"${path}" needs the ${language} module, from mortise/${language}.`;
    throw new MortiseError('format-unsupported', message);
  }

  sampler(state: SamplerName | GPUSamplerDescriptor): GpuResource<GPUSampler> {
    const descriptor = samplerState(state);
    const leaf = this.samplers.at(descriptor);
    return (leaf.value ??= this.createSampler(
      typeof state === 'string' ? state : 'sampler',
      descriptor,
    ));
  }

  private createSampler(label: string, descriptor: GPUSamplerDescriptor): GpuResource<GPUSampler> {
    return this.device.create(label, (gpu) => gpu.createSampler(descriptor));
  }
}
