import type { Rapier } from '../spaces/space.js';

/**
 * `world.step`, less its search for what soft bodies have torn off. There are none here, and the
 * search calls back from WebAssembly for every body and collider, leaving garbage for each.
 */
export function stepRigidBodies(world: Rapier.World, events: Rapier.EventQueue): void {
  world.physicsPipeline.step(
    world.gravity,
    world.integrationParameters,
    world.islands,
    world.broadPhase,
    world.narrowPhase,
    world.bodies,
    world.colliders,
    world.softBodies,
    world.impulseJoints,
    world.multibodyJoints,
    world.ccdSolver,
    events,
  );
}
