import { materialBinding } from '../../effects/material-group.js';
import { ShaderMaterial } from '../../effects/shader-material.js';
import { stockEffect, TEXTURE } from '../../effects/stock/stock-effect.js';
import { MOST_VERTICES, narrowed, widened } from '../../effects/streams/primitives.js';
import { attributeOf } from '../../effects/streams/signature.js';
import type { StreamAttribute } from '../../hlsl/compiled-effect.js';
import type { EffectPass, ShaderEffect } from '../../interfaces/shader-effect.js';
import type { FrameData } from '../frame-data.js';
import { billboardWgsl } from './billboard.wgsl.js';
import { birthWgsl } from './birth.wgsl.js';
import { motionWgsl } from './motion.wgsl.js';
import { ATTRIBUTES, particleWgsl } from './particle.wgsl.js';

export type Stage = 'spawn' | 'breed' | 'advance';

const PAIR = [0, 0];
const TRIPLE = [0, 0, 0];

/** Makes the materials of particles. Every description shares two effects, and so the pipelines. */
export class ParticleEffects {
  readonly #stages = withTable(stagesEffect());
  readonly #billboards = withTable(billboardsEffect());

  constructor(readonly data: FrameData) {}

  stage(stage: Stage, values: object = {}): ShaderMaterial {
    const material = new ShaderMaterial(this.#stages, { ...values, table: this.data.resource });
    material.technique = stage;
    return material;
  }

  billboards(values: object): ShaderMaterial {
    return new ShaderMaterial(this.#billboards, { ...values, table: this.data.resource });
  }
}

function stagesEffect(): ShaderEffect {
  const outputs = Object.entries(ATTRIBUTES).map(
    ([name, type]) => attributeOf({ name, type }) as StreamAttribute,
  );
  const loads = outputs.map((one, at) => narrowed(`streamInput${at}(0)`, one));
  const stores = outputs.map((one, at) => `streamOutput${at} = ${widened(`p.${one.name}`, one)};`);
  const only = (
    entry: string,
    inputs: StreamAttribute[],
    maxVertices: number,
  ): Partial<EffectPass>[] => [
    { fragment: undefined, stream: { entry, output: 'points', inputs, outputs, maxVertices } },
  ];
  return stockEffect({
    name: 'particle stages',
    parameters: {
      ...{ tableAt: 0, elapsed: 0, seed: 0, ordersAt: 0, orders: 0 },
      ...{ shape: 0, reach: TRIPLE, hollow: 0, coneAngle: 0 },
      ...{ direction: TRIPLE, outward: 0, spread: 0, speed: PAIR, life: PAIR },
      ...{ litter: PAIR, trailRate: 0, inheritVelocity: 0, inheritColor: 0 },
    },
    wgsl: /* wgsl */ `${particleWgsl()}${motionWgsl()}${birthWgsl()}
fn given() -> Particle { return Particle(${loads.join(', ')}); }
fn emit(p: Particle) { ${stores.join(' ')} streamAppend(); }
fn spawnStage() { spawn(streamPrimitiveIndex()); }
fn breedStage() { breed(given()); }
fn advanceStage() { advance(given()); }
`,
    techniques: {
      spawn: only('spawnStage', [], 1),
      breed: only('breedStage', outputs, MOST_VERTICES),
      advance: only('advanceStage', outputs, 1),
    },
  });
}

function billboardsEffect(): ShaderEffect {
  return stockEffect({
    name: 'particles',
    parameters: {
      ...{ tableAt: 0, size: PAIR, rotation: PAIR, spin: PAIR, stretch: 0 },
      ...{ alpha: 1, intensity: 1, hides: 1, randomFrame: 0, texture: TEXTURE },
    },
    wgsl: particleWgsl() + billboardWgsl(),
    techniques: { default: [{ expand: 6, state: { blend: 'alphaBlend' } }] },
  });
}

/** Lets it read the frame's data as `table`. */
function withTable(effect: ShaderEffect): ShaderEffect {
  const index = effect.resources.length;
  const binding = materialBinding(effect.blocks.length + index);
  const table = { name: 'table', layout: { buffer: { type: 'read-only-storage' } } } as const;
  return {
    ...effect,
    wgsl: `${binding} var<storage> table: array<f32>;\n${effect.wgsl}`,
    resources: [...effect.resources, table],
    parameters: new Map([...effect.parameters, ['table', { kind: 'buffer', index }]]),
  };
}
