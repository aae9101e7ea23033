import {
  aimAt,
  bind,
  Camera,
  cameraControls,
  Clock,
  contribute,
  defineModule,
  DirectionalLight,
  Input,
  OrbitController,
  Picker,
  picking,
  Random,
  random,
  RenderPasses,
  Shapes,
  shapes,
  SpriteBatch,
  Surface,
  Systems,
  token,
  withServices,
  World,
} from 'mortise';
import type { EntityFactory } from 'mortise';
import { Gem } from './gem.js';
import { Looks } from './looks.js';
import { Marquee } from './marquee.js';
import { Selection } from './selection.js';
import { Selector } from './selector.js';

const GEMS = 10_000;

const Gems = token<EntityFactory>('Gems');

const start = withServices([World, Gems], (world, gems) => {
  for (let made = 0; made < GEMS; made++) gems.create();

  const sun = world.create('sun');
  sun.add(new DirectionalLight({ intensity: 1.6 }));
  aimAt(sun, [1, -1.5, -0.5]);

  const eye = world.create('eye');
  eye.add(new Camera({ fovY: 0.8 }));
  eye.add(
    new OrbitController({
      target: [0, -7, 0],
      distance: 72,
      pitch: 0.6,
      minDistance: 8,
      maxDistance: 200,
      // The left button selects.
      turnButton: 'MouseRight',
      panButton: 'MouseMiddle',
    }),
  );
});

export const game = defineModule({
  name: 'many-objects',
  needs: [picking, cameraControls, shapes, random],
  bindings: [
    bind(Looks).toClass(Looks),
    bind(Gems).toEntityFactory(Gem, [Clock, Random, Looks]),
    bind(Selection).toClass(Selection).perScene(),
    bind(Selector).toClass(Selector, [Input, Picker, Selection]).perScene(),
    contribute(Systems).toAlias(Selector).perScene(),
    contribute(RenderPasses).toClass(Marquee, [SpriteBatch, Shapes, Selector]).perScene(),
  ],
  start: withServices([Clock, Surface], (clock, surface) => {
    // With fixed steps, a slow frame would be followed by several updates, and be slower still.
    clock.mode = 'variable';
    surface.background = { color: 0x070914 };
  }),
  scenes: [{ name: 'galaxy', start }],
});
