import {
  aimAt,
  bind,
  Camera,
  cameraControls,
  Clock,
  contribute,
  defineModule,
  DirectionalLight,
  meshes,
  OrbitController,
  Surface,
  Systems,
  withServices,
  World,
} from 'mortise';
import { Exhibit } from './exhibit.js';
import { Turntable } from './turntable.js';

const start = withServices([World, Clock], (world, clock) => {
  const sun = world.create('sun');
  sun.add(new DirectionalLight({ intensity: 1.8 }));
  aimAt(sun, [1, -1.5, -1]);

  const eye = world.create('eye');
  eye.add(new Camera({ fovY: 0.7, near: 0.5, far: 50 }));
  const orbit = eye.add(
    new OrbitController({
      target: [0, 0.2, 0],
      distance: 7,
      yaw: 0.3,
      pitch: 0.15,
      minDistance: 3,
      maxDistance: 30,
    }),
  );
  eye.add(new Turntable(clock, orbit));
});

export const game = defineModule({
  name: 'detail',
  needs: [meshes, cameraControls],
  bindings: [
    bind(Exhibit).toClass(Exhibit, [World]).perScene(),
    contribute(Systems).toAlias(Exhibit).perScene(),
  ],
  start: withServices([Surface], (surface) => {
    surface.background = { color: 0x10162c };
  }),
  scenes: [{ name: 'knot', start }],
});
