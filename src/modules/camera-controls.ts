import { Clock } from '../interfaces/clock.js';
import { Input, InputMaps } from '../interfaces/input.js';
import { Surface } from '../interfaces/surface.js';
import { Systems } from '../interfaces/system.js';
import { World } from '../interfaces/world.js';
import { FLY_CONTROLS, FlySystem } from '../scene/cameras/fly-system.js';
import { OrbitSystem } from '../scene/cameras/orbit-system.js';
import { contribute } from '../wiring/bind.js';
import { defineModule } from '../wiring/module.js';

/** Runs `OrbitController` and `FlyController` components. */
export const cameraControls = defineModule({
  name: 'camera controls',
  bindings: [
    contribute(InputMaps).toValue(FLY_CONTROLS),
    contribute(Systems).toClass(OrbitSystem, [World, Input, Surface]).perScene(),
    contribute(Systems).toClass(FlySystem, [World, Input, Clock, Surface]).perScene(),
  ],
});
