import { token } from '../wiring/token.js';
import type { Simulation } from './simulation/simulation.js';

// The loop and the debug drawing need more than the interface, so that a fake needs only that.
export const Simulation3D = /* @__PURE__ */ token<Simulation>('Simulation3D');
export const Simulation2D = /* @__PURE__ */ token<Simulation>('Simulation2D');
