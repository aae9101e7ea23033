import {
  aimAt,
  bind,
  Camera,
  cameraControls,
  Clock,
  contribute,
  defineModule,
  DirectionalLight,
  Environment,
  meshes,
  OrbitController,
  PostEffects,
  RenderPasses,
  SpriteBatch,
  spriteEffects,
  Surface,
  Systems,
  TextureCache,
  token,
  withServices,
  World,
} from 'mortise';
import type { Texture } from 'mortise';
import { Badges } from './badges.js';
import { Lens } from './lens.js';
import { Waves } from './waves.js';

const Logo = token<Texture>('Logo');

const start = withServices([World, Environment], (world, environment) => {
  environment.intensity = 0.45;
  const sun = world.create('sun');
  sun.add(new DirectionalLight({ intensity: 2.6 }));
  aimAt(sun, [1, -1.4, -0.4]);

  const eye = world.create('eye');
  eye.add(new Camera({ fovY: 0.7 }));
  eye.add(
    new OrbitController({
      target: [0, -0.8, 0],
      distance: 17,
      yaw: 0.3,
      pitch: 0.6,
      minDistance: 6,
      maxDistance: 40,
    }),
  );
});

export const game = defineModule({
  name: 'custom-effect',
  needs: [meshes, spriteEffects, cameraControls],
  bindings: [
    bind(Waves).toClass(Waves, [Clock, World]).perScene(),
    contribute(Systems).toAlias(Waves).perScene(),
    bind(Logo).toAsyncResult((textures) => textures.load('art/logo.png'), [TextureCache]),
    contribute(RenderPasses).toClass(Badges, [SpriteBatch, Clock, Logo]),
    bind(Lens).toClass(Lens),
    contribute(PostEffects).toAlias(Lens),
  ],
  start: withServices([Clock, Surface], (clock, surface) => {
    clock.mode = 'variable';
    surface.background = { color: 0x141a36 };
    surface.samples = 4;
  }),
  scenes: [{ name: 'main', start }],
});
