import type { ParticleDescription, Particles, Xyz } from 'mortise';
import type { Cue, Reaction } from '../rules/cues.js';

export const CRYSTAL_COLOR = 0x50d8ff;

export const GLIMMER: ParticleDescription = {
  name: 'glimmer',
  capacity: 300,
  rate: 12,
  bursts: [{ count: 5 }],
  shape: { type: 'sphere', radius: 0.5 },
  direction: [0, 1, 0],
  speed: [0.2, 0.8],
  life: [0.8, 1.6],
  size: [0.05, 0.11],
  color: CRYSTAL_COLOR,
  intensity: 4,
  blend: 'additive',
  alphaOverLife: [0, 1, 0.6, 0],
};

export const SUMMONS: ParticleDescription = {
  ...GLIMMER,
  name: 'summons',
  rate: 110,
  shape: { type: 'circle', radius: 2.2, hollow: true },
  speed: [1.5, 4],
  stretch: 0.08,
  color: 0xffc050,
};

const SHARDS: ParticleDescription = {
  ...GLIMMER,
  name: 'shards',
  direction: 'outward',
  speed: [3, 7],
  drag: 3,
  life: [0.4, 0.9],
  stretch: 0.04,
  alphaOverLife: [1, 1, 0],
};

const DUST: ParticleDescription = {
  name: 'dust',
  capacity: 200,
  direction: [0, 1, 0],
  spread: 1.5,
  speed: [0.8, 1.8],
  drag: 4,
  life: [0.3, 0.6],
  size: [0.2, 0.4],
  color: 0xf0d8b0,
  alphaOverLife: [0.6, 0],
  sizeOverLife: [0.6, 1.5],
};

const SPRAY: ParticleDescription = {
  ...DUST,
  name: 'spray',
  spread: 0.5,
  speed: [2, 6],
  drag: 0,
  gravity: [0, -12, 0],
  life: 0.9,
  size: [0.08, 0.22],
  color: 0xf0fcff,
};

const BURSTS: Partial<Record<Cue, [ParticleDescription, count: number]>> = {
  jump: [DUST, 6],
  land: [DUST, 12],
  splash: [SPRAY, 90],
  gather: [SHARDS, 70],
};

export class Sparks implements Reaction {
  constructor(private readonly particles: Particles) {}

  react(cue: Cue, position?: Xyz): void {
    const burst = BURSTS[cue];
    if (burst) this.particles.burst(...burst, { position });
  }
}
