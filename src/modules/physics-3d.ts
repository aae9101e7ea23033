import { Clock } from '../interfaces/clock.js';
import { FailurePolicy } from '../interfaces/failure-policy.js';
import { Logger } from '../interfaces/logger.js';
import { Messages } from '../interfaces/messages.js';
import { Physics3D } from '../interfaces/physics.js';
import { Systems } from '../interfaces/system.js';
import { World } from '../interfaces/world.js';
import { createSimulation } from '../physics/simulation/simulation.js';
import { loadSpace3D } from '../physics/spaces/space-3d.js';
import type { Space } from '../physics/spaces/space.js';
import { Simulation3D } from '../physics/tokens.js';
import { bind, contribute } from '../wiring/bind.js';
import { defineModule } from '../wiring/module.js';
import { token } from '../wiring/token.js';
import { interpolation } from './interpolation.js';
import { messages } from './messages.js';

const Rapier3D = token<Space>('Rapier3D');

/** Simulates the 3D physics components, and turns on `Physics3D`. Install `@dimforge/rapier3d-compat`. */
export const physics3D = defineModule({
  name: '3D physics',
  needs: [interpolation, messages],
  bindings: [
    bind(Rapier3D).toAsyncResult(loadSpace3D),
    bind(Simulation3D)
      .toResult(createSimulation, [Rapier3D, World, Clock, Messages, FailurePolicy, Logger])
      .perScene(),
    bind(Physics3D).toAlias(Simulation3D).perScene(),
    contribute(Systems).toAlias(Simulation3D).perScene(),
  ],
});
