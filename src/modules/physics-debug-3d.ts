import { Lines3D } from '../interfaces/lines-3d.js';
import { PhysicsDebug3D } from '../interfaces/physics.js';
import { Systems } from '../interfaces/system.js';
import { DebugDrawing3D } from '../physics/debug-drawing.js';
import { Simulation3D } from '../physics/tokens.js';
import { bind, contribute } from '../wiring/bind.js';
import { defineModule } from '../wiring/module.js';
import { physics3D } from './physics-3d.js';
import { lines3D } from './lines-3d.js';

/** Outlines the 3D colliders and joints, and turns on `PhysicsDebug3D`. */
export const physicsDebug3D = defineModule({
  name: '3D physics debug drawing',
  needs: [physics3D, lines3D],
  bindings: [
    bind(DebugDrawing3D).toClass(DebugDrawing3D, [Simulation3D, Lines3D]).perScene(),
    bind(PhysicsDebug3D).toAlias(DebugDrawing3D).perScene(),
    contribute(Systems).toAlias(DebugDrawing3D).perScene(),
  ],
});
