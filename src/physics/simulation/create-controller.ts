import type { Character } from '../components/character.js';
import type { Rapier } from '../spaces/space.js';
import type { Context } from './context.js';

/** @param gap What it keeps from all that it touches, in metres. */
export function createController(
  { world, space, meters }: Context,
  { settings }: Character,
  gap: number,
): Rapier.KinematicCharacterController {
  const controller = world.createCharacterController(gap);
  controller.setUp(space.up);
  controller.setMaxSlopeClimbAngle(settings.maxSlope);
  controller.setNormalNudgeFactor(gap / 100);
  if (settings.stepHeight > 0) {
    controller.enableAutostep(settings.stepHeight * meters, (settings.radius * meters) / 2, false);
  }
  if (settings.snap > 0) controller.enableSnapToGround(settings.snap * meters);
  else controller.disableSnapToGround();
  controller.setApplyImpulsesToDynamicBodies(settings.mass > 0);
  controller.setCharacterMass(settings.mass);
  return controller;
}
