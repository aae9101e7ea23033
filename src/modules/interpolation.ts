import { Clock } from '../interfaces/clock.js';
import { Systems } from '../interfaces/system.js';
import { EntityWorld } from '../scene/entity-world.js';
import { InterpolationSystem } from '../scene/interpolation.js';
import { contribute } from '../wiring/bind.js';
import { defineModule } from '../wiring/module.js';

/** Draws entities that have an `Interpolated` component between their fixed steps. */
export const interpolation = defineModule({
  name: 'interpolation',
  bindings: [contribute(Systems).toClass(InterpolationSystem, [EntityWorld, Clock]).perScene()],
});
