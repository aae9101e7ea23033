import {
  bind,
  cameraControls,
  Clock,
  CubeTextures,
  defineModule,
  Environment,
  meshes,
  Surface,
  TextureCache,
  token,
  withServices,
  World,
} from 'mortise';
import type { EntityFactory } from 'mortise';
import { Art, loadArt, Panorama } from './art.js';
import { Exhibit, Exhibits } from './exhibit.js';
import { Eye } from './eye.js';
import { Fog } from './fog.js';
import { buildHall } from './hall.js';

const Eyes = token<EntityFactory>('Eyes');

const start = withServices(
  [World, Environment, Exhibits, Eyes, Art, Panorama],
  (world, environment, exhibits, eyes, art, panorama) => {
    // Only PBR heeds the environment. The other effects carry their own lights and maps.
    environment.map = panorama;
    buildHall(world, exhibits, art, panorama);
    eyes.create();
  },
);

export const game = defineModule({
  name: 'stock-effects',
  needs: [meshes, cameraControls],
  bindings: [
    bind(Art).toAsyncResult(loadArt, [TextureCache]),
    bind(Panorama).toAsyncResult((cubes) => cubes.load('art/evening.hdr'), [CubeTextures]),
    bind(Exhibits).toEntityFactory(Exhibit, [Clock]),
    bind(Eyes).toEntityFactory(Eye, [Surface]),
    bind(Fog).toClass(Fog, [World, Surface]).perScene(),
  ],
  start: withServices([Clock, Surface], (clock, surface) => {
    clock.mode = 'variable';
    surface.samples = 4;
  }),
  scenes: [{ name: 'hall', start }],
});
