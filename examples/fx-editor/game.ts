import {
  bind,
  Camera,
  cameraControls,
  Clock,
  contribute,
  defineModule,
  meshes,
  MeshRenderer,
  OrbitController,
  streams,
  Surface,
  Systems,
  TextureCache,
  withServices,
  World,
} from 'mortise';
import { Exhibit } from './exhibit.js';
import { Workshop } from './workshop.js';

const start = withServices([World], (world) => {
  const eye = world.create('eye');
  eye.add(new Camera({ fovY: 0.65, near: 0.2, far: 100 }));
  eye.add(new OrbitController({ distance: 7, pitch: 0.1, minDistance: 3, maxDistance: 30 }));
});

export const game = defineModule({
  name: 'fx-editor',
  // Geometry shaders run on `streams`.
  needs: [meshes, streams, cameraControls],
  bindings: [
    bind(Exhibit).toClass(Exhibit, [Clock, World, TextureCache]).perScene(),
    contribute(Systems).toAlias(Exhibit).perScene(),
    bind(Workshop).toClass(Workshop, [Exhibit, MeshRenderer]).perScene(),
  ],
  start: withServices([Clock, Surface], (clock, surface) => {
    clock.mode = 'variable';
    surface.background = { color: 0x222a55 };
    surface.samples = 4;
  }),
  scenes: [{ name: 'main', start }],
});
