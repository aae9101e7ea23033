import {
  bind,
  Camera,
  cameraControls,
  Clock,
  contribute,
  CubeTextures,
  defineModule,
  Environment,
  OrbitController,
  radianceTransfer,
  Surface,
  Systems,
  token,
  withServices,
  World,
} from 'mortise';
import type { CubeTexture } from 'mortise';
import { Exhibit } from './exhibit.js';
import { Settings } from './settings.js';
import { StillLife } from './still-life.js';

const Sky = token<CubeTexture>('Sky');

const start = withServices([World, Environment, Sky], (world, environment, sky) => {
  environment.map = sky;
  environment.skybox = true;
  environment.skyboxBlur = 0.15;
  environment.rotation = -0.5;
  const eye = world.create('eye');
  eye.add(new Camera({ fovY: 0.75 }));
  eye.add(
    new OrbitController({
      target: [0, 0.9, 0],
      distance: 4.2,
      yaw: -0.3,
      pitch: 0.2,
      minPitch: 0.02,
      minDistance: 2,
      maxDistance: 12,
    }),
  );
});

export const game = defineModule({
  name: 'radiance',
  needs: [radianceTransfer, cameraControls],
  bindings: [
    bind(Settings).toClass(Settings),
    bind(Sky).toAsyncResult((cubes) => cubes.load('art/morning.hdr'), [CubeTextures]),
    bind(StillLife).toAsyncResult(() => StillLife.unshadowed()),
    contribute(Systems)
      .toClass(Exhibit, [World, StillLife, Settings, Environment, Clock])
      .perScene(),
  ],
  start: withServices([Clock, Surface], (clock, surface) => {
    clock.mode = 'variable';
    surface.samples = 4;
  }),
  scenes: [{ name: 'still life', start }],
});
