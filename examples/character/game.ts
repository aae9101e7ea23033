import {
  bind,
  cameraControls,
  Clock,
  contribute,
  defineModule,
  Environment,
  Models,
  ShadowSettings,
  Surface,
  Systems,
  token,
  withServices,
  World,
} from 'mortise';
import type { Prefab } from 'mortise';
import { gltf } from 'mortise/gltf';
import { plantClearing } from './clearing.js';
import { Eye } from './eye.js';
import { Footprints } from './footprints.js';
import { Fox } from './fox.js';

const FoxModel = token<Prefab>('FoxModel');

const start = withServices([World, Environment, ShadowSettings], (world, environment, shadows) => {
  environment.intensity = 0.4;
  shadows.distance = 16;
  shadows.cascades = 2;
  plantClearing(world);
});

export const game = defineModule({
  name: 'character',
  needs: [gltf, cameraControls],
  bindings: [
    bind(FoxModel).toAsyncResult((models) => models.load('art/fox.glb'), [Models]),
    bind(Fox).toClass(Fox, [Clock, World, FoxModel]).perScene(),
    bind(Footprints).toClass(Footprints, [World, Fox]).perScene(),
    contribute(Systems).toAlias(Fox).perScene(),
    contribute(Systems).toAlias(Footprints).perScene(),
    contribute(Systems).toClass(Eye, [World, Fox]).perScene(),
  ],
  start: withServices([Clock, Surface], (clock, surface) => {
    clock.mode = 'variable';
    surface.background = { color: 0x1a2450 };
    surface.samples = 4;
  }),
  scenes: [{ name: 'clearing', start }],
});
