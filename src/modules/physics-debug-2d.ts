import { Drawers } from '../interfaces/drawer.js';
import { PhysicsDebug2D } from '../interfaces/physics.js';
import { Shapes } from '../interfaces/shapes.js';
import { DebugDrawing2D } from '../physics/debug-drawing.js';
import { Simulation2D } from '../physics/tokens.js';
import { bind, contribute } from '../wiring/bind.js';
import { defineModule } from '../wiring/module.js';
import { physics2D } from './physics-2d.js';
import { shapes } from './shapes.js';

/** Outlines the 2D colliders and joints, and turns on `PhysicsDebug2D`. */
export const physicsDebug2D = defineModule({
  name: '2D physics debug drawing',
  needs: [physics2D, shapes],
  bindings: [
    bind(DebugDrawing2D).toClass(DebugDrawing2D, [Simulation2D, Shapes]).perScene(),
    bind(PhysicsDebug2D).toAlias(DebugDrawing2D).perScene(),
    contribute(Drawers).toAlias(DebugDrawing2D).perScene(),
  ],
});
