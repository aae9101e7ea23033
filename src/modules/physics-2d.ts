import { Clock } from '../interfaces/clock.js';
import { FailurePolicy } from '../interfaces/failure-policy.js';
import { Logger } from '../interfaces/logger.js';
import { Messages } from '../interfaces/messages.js';
import { Physics2D } from '../interfaces/physics.js';
import { Systems } from '../interfaces/system.js';
import { World } from '../interfaces/world.js';
import { createSimulation } from '../physics/simulation/simulation.js';
import { loadSpace2D } from '../physics/spaces/space-2d.js';
import type { Space } from '../physics/spaces/space.js';
import { Simulation2D } from '../physics/tokens.js';
import { bind, contribute } from '../wiring/bind.js';
import { defineModule } from '../wiring/module.js';
import { token } from '../wiring/token.js';
import { interpolation } from './interpolation.js';
import { messages } from './messages.js';

const Rapier2D = token<Space>('Rapier2D');

/** Simulates the 2D physics components, and turns on `Physics2D`. Install `@dimforge/rapier2d-compat`. */
export const physics2D = defineModule({
  name: '2D physics',
  needs: [interpolation, messages],
  bindings: [
    bind(Rapier2D).toAsyncResult(loadSpace2D),
    bind(Simulation2D)
      .toResult(createSimulation, [Rapier2D, World, Clock, Messages, FailurePolicy, Logger])
      .perScene(),
    bind(Physics2D).toAlias(Simulation2D).perScene(),
    contribute(Systems).toAlias(Simulation2D).perScene(),
  ],
});
