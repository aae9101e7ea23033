// A shell is one particle. Its trail, its stars and their own trails are all born on the GPU.
import type { DeathEmitter, ParticleDescription } from 'mortise';

/** Seconds from the launch to the burst. */
export const FUSE = 1.3;
export const GRAVITY = 9.8;

const GOLD = 0xffa040;

const ember: ParticleDescription = {
  name: 'ember',
  blend: 'additive',
  speed: [0, 1.6],
  gravity: [0, -4, 0],
  drag: 1.5,
  life: [0.3, 0.9],
  size: [0.25, 0.5],
  intensity: 4,
  colorOverLife: [0xffe0a0, GOLD, 0xc03000],
  alphaOverLife: [1, 0.5, 0],
};

const streak: ParticleDescription = {
  name: 'streak',
  capacity: 30_000,
  blend: 'additive',
  speed: 0,
  gravity: [0, -0.8, 0],
  life: [0.5, 0.8],
  size: 0.4,
  intensity: 1.5,
  alphaOverLife: [0.8, 0.3, 0],
  sizeOverLife: [1, 0.6],
};

const flash: ParticleDescription = {
  name: 'flash',
  blend: 'additive',
  speed: 0,
  life: 0.5,
  size: 34,
  alphaOverLife: [0.22, 0.04, 0],
};

const crackle: ParticleDescription = {
  name: 'crackle',
  blend: 'additive',
  speed: [1, 5],
  drag: 4,
  life: [0.15, 0.6],
  size: [0.25, 0.5],
  color: 0xfff0d0,
  intensity: 8,
  alphaOverLife: [1, 0.1, 0.8, 0],
};

const star: ParticleDescription = {
  name: 'star',
  blend: 'additive',
  speed: [21, 23],
  gravity: [0, -3.5, 0],
  drag: 1.5,
  life: [1.5, 2.1],
  size: 0.42,
  stretch: 0.09,
  intensity: 9,
  alphaOverLife: [
    [0.6, 1],
    [1, 0],
  ],
};

const tail = { particles: streak, rate: 45, inheritColor: true };
const comet: ParticleDescription = { ...star, name: 'comet', trail: tail };
const glitter: ParticleDescription = {
  ...ember,
  name: 'glitter',
  speed: [0, 0.4],
  life: [0.8, 1.8],
  size: [0.15, 0.3],
};
const heart: ParticleDescription = { ...star, name: 'heart', speed: [8, 10], color: 0xfff0e0 };

const frond: ParticleDescription = {
  ...star,
  name: 'frond',
  speed: [12, 20],
  gravity: [0, -6, 0],
  life: [2.2, 3],
  color: GOLD,
  trail: { particles: glitter, rate: 32 },
};

const popper: ParticleDescription = {
  ...comet,
  name: 'popper',
  life: [0.9, 1.3],
  alphaOverLife: [1],
  onDeath: { particles: crackle, count: [8, 14], inheritVelocity: 0.5 },
};

const inItsColor = (particles: ParticleDescription, count: number): DeathEmitter => ({
  particles,
  count,
  inheritColor: true,
  inheritVelocity: 0.2,
});

const shell = (name: string, ...stars: DeathEmitter[]): ParticleDescription => ({
  name,
  capacity: 100,
  blend: 'additive',
  speed: 0,
  gravity: [0, -GRAVITY, 0],
  life: FUSE,
  size: 0.6,
  stretch: 0.03,
  intensity: 8,
  trail: { particles: ember, rate: 160, inheritVelocity: 0.05 },
  onDeath: [inItsColor(flash, 1), ...stars],
});

export const SHELLS = [
  shell('peony', inItsColor(comet, 150), { particles: heart, count: 50 }),
  shell('willow', { particles: frond, count: 90, inheritVelocity: 0.2 }),
  shell('crackler', inItsColor(popper, 80)),
  shell('dahlia', inItsColor(star, 260), inItsColor(heart, 80)),
];

export const COLORS = [0xff3850, 0x48a0ff, 0x50ff80, 0xe060ff, 0xffb830, 0x40e8ff];

export const SPARKS = [ember, glitter, streak, crackle, star, comet, heart, frond, popper];
