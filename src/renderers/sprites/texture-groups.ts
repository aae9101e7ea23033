import type { Device, GpuResource } from '../../interfaces/device.js';
import type { Effect } from '../../interfaces/effects.js';
import type { Texture } from '../../interfaces/texture.js';
import { SLOTS } from './sprite-layout.js';

/** Textures can be mixed in endless ways, so past this many groups the oldest is dropped. */
const MOST_GROUPS = 1024;

type Sampler = GpuResource<GPUSampler>;

interface Group {
  readonly textures: readonly Texture[];
  readonly sampler: Sampler;
  readonly resource: GpuResource<GPUBindGroup>;
}

/** The bind group for each set of textures. Freeing a texture drops the groups that it is in. */
export class TextureGroups {
  readonly #byHash = new Map<number, Group>();
  readonly #ids = new WeakMap<object, number>();
  #nextId = 1;

  constructor(
    private readonly device: Device,
    private readonly effect: Effect,
  ) {}

  /** @param textures One for every slot. */
  get(textures: readonly Texture[], sampler: Sampler): GPUBindGroup {
    let hash = this.#idOf(sampler);
    for (let slot = 0; slot < SLOTS; slot++) {
      hash = (Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) + this.#idOf(textures[slot])) | 0;
    }
    // Small enough for V8 not to box it.
    hash &= 0x3fffffff;

    let group = this.#byHash.get(hash);
    if (!group || !matches(group, textures, sampler)) {
      group = this.#add(hash, [...textures], sampler);
    }
    return group.resource.current;
  }

  #idOf(object: object): number {
    const known = this.#ids.get(object);
    if (known) return known;
    this.#ids.set(object, this.#nextId);
    return this.#nextId++;
  }

  #add(hash: number, textures: readonly Texture[], sampler: Sampler): Group {
    const byHash = this.#byHash;
    const [oldest] = byHash.keys();
    this.#drop(byHash.has(hash) || byHash.size < MOST_GROUPS ? hash : oldest);

    const make = (gpu: GPUDevice, label: string): GPUBindGroup => {
      const resources = [...textures.map(({ view }) => view.current), sampler.current];
      const entries = resources.map((resource, binding) => ({ binding, resource }));
      return gpu.createBindGroup({ label, layout: this.effect.layout(1), entries });
    };
    const resource = this.device.create('sprite textures', make, () => byHash.delete(hash));
    const group = { textures, sampler, resource };
    byHash.set(hash, group);
    return group;
  }

  #drop(hash: number): void {
    this.#byHash.get(hash)?.resource.dispose();
    this.#byHash.delete(hash);
  }
}

function matches(group: Group, textures: readonly Texture[], sampler: Sampler): boolean {
  for (let slot = 0; slot < SLOTS; slot++) {
    if (group.textures[slot] !== textures[slot]) return false;
  }
  return group.sampler === sampler;
}
