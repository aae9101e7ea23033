import { MeshInstance, ShaderMaterial } from 'mortise';
import type { Clock, Entity, ShaderEffect, System, Texture, TextureLoader, World } from 'mortise';
import { hlslEffect, liveEffect } from 'mortise/hlsl';
import type { LiveEffect } from 'mortise/hlsl';
import { createModels } from './models.js';
import type { ModelName } from './models.js';
import { PRESETS } from './presets.js';
import type { Preset } from './presets.js';

const SPIN_AXIS = { x: 0.2, y: 1, z: 0 };
/** In radians a second. */
const SPIN = 0.35;

/** The turning model. It gives its effect the time, and a picture for each texture. */
export class Exhibit implements System {
  readonly instance: MeshInstance;
  material!: ShaderMaterial;
  turning = true;
  private effect!: LiveEffect;
  private timers: string[] = [];
  private angle = 0;
  private readonly models = createModels();
  private readonly entity: Entity;
  private readonly chequer: Texture;

  constructor(
    private readonly clock: Clock,
    world: World,
    private readonly textures: TextureLoader,
  ) {
    this.chequer = createChequer(textures);
    this.begin(PRESETS[0].source);
    this.entity = world.create('exhibit');
    this.instance = this.entity.add(new MeshInstance(this.models[PRESETS[0].model], this.material));
  }

  get model(): ModelName {
    return this.instance.mesh.label as ModelName;
  }

  set model(name: ModelName) {
    this.instance.mesh = this.models[name];
  }

  /** Starts afresh, with none of the values that the effect before it was given. */
  open({ source, model }: Preset): void {
    this.begin(source);
    this.instance.material = this.material;
    this.model = model;
  }

  /** Changes the code under the material, which keeps its technique and its values. */
  replace(next: ShaderEffect): void {
    this.effect.replace(next);
    this.supply();
  }

  update(): void {
    if (this.turning) this.angle += SPIN * this.clock.delta;
    this.entity.rotation.setAxisAngle(SPIN_AXIS, this.angle);
    for (const name of this.timers) this.material.set(name, this.clock.time);
  }

  dispose(): void {
    this.textures.release(this.chequer);
  }

  private begin(source: string): void {
    this.effect = liveEffect(hlslEffect({ source }));
    this.material = new ShaderMaterial(this.effect);
    this.supply();
  }

  private supply(): void {
    const { globals = [], resources } = this.effect;
    this.timers = globals
      .filter(({ semantic, type }) => semantic === 'TIME' && /^(float|half)$/.test(type))
      .map(({ name }) => name);
    for (const { name, layout } of resources) {
      if (!layout.texture) continue;
      const { viewDimension = '2d', sampleType = 'float' } = layout.texture;
      if (viewDimension === '2d' && sampleType === 'float') {
        this.material.set(name, this.chequer);
      }
    }
  }
}

function createChequer(textures: TextureLoader): Texture {
  const size = 64;
  const data = new Uint8Array(size * size * 4).fill(255);
  for (let at = 0; at < size * size; at++) {
    const isDark = ((at % size) ^ Math.floor(at / size)) & (size / 4);
    if (isDark) data.set([70, 80, 130], at * 4);
  }
  return textures.create({ width: size, height: size, data }, { mips: true });
}
