import {
  aimAt,
  bind,
  bloom,
  Camera,
  cameraControls,
  Clock,
  CubeTextures,
  defineModule,
  Environment,
  FlyController,
  fxaa,
  Random,
  random,
  token,
  withServices,
  World,
} from 'mortise';
import type { CubeTexture, EntityFactory } from 'mortise';
import { setDusk } from './dusk.js';
import { Firefly } from './firefly.js';
import { createGlows, Glows } from './glows.js';
import { Searchlight } from './searchlight.js';
import { Temple } from './temple.js';

const FIREFLIES = 400;
const SEARCHLIGHT_COLORS = [0x70b8ff, 0xff70a8, 0xffe0b0];

const Panorama = token<CubeTexture>('Panorama');
const Fireflies = token<EntityFactory>('Fireflies');
const Searchlights = token<EntityFactory<[color: number, phase: number]>>('Searchlights');

const start = withServices(
  [World, Environment, Panorama, Temple, Fireflies, Searchlights],
  (world, environment, panorama, temple, fireflies, searchlights) => {
    setDusk(world, environment, panorama);
    temple.build();
    for (let made = 0; made < FIREFLIES; made++) fireflies.create();
    SEARCHLIGHT_COLORS.forEach((color, third) =>
      searchlights.create(color, (third * 2 * Math.PI) / 3),
    );

    const eye = world.create('eye');
    eye.add(new Camera({ fovY: 0.85, far: 200 }));
    eye.add(new FlyController());
    eye.position.set(7.6, 3.6, 15.8);
    aimAt(eye, [0, 1.6, 0]);
  },
);

export const game = defineModule({
  name: 'many-lights',
  needs: [bloom, fxaa, cameraControls, random],
  bindings: [
    bind(Panorama).toAsyncResult((cubes) => cubes.load('art/dusk.hdr'), [CubeTextures]),
    bind(Glows).toResult(createGlows),
    bind(Temple).toClass(Temple, [World]).perScene(),
    bind(Fireflies).toEntityFactory(Firefly, [Clock, Random, Glows]),
    bind(Searchlights).toEntityFactory(Searchlight, [Clock]),
  ],
  start: withServices([Clock], (clock) => {
    clock.mode = 'variable';
  }),
  scenes: [{ name: 'temple', start }],
});
