// An entry point of its own, because it needs Rapier, which is an optional peer.

export {
  Physics2D,
  Physics3D,
  PhysicsDebug2D,
  PhysicsDebug3D,
  type CollisionListener,
  type Contact,
  type Physics,
  type PhysicsDebug,
  type PhysicsFilter,
  type PhysicsHit,
  type PhysicsRay,
  type Shape2D,
  type Shape3D,
  type TilesShape,
} from './interfaces/physics.js';
export { physics2D } from './modules/physics-2d.js';
export { physics3D } from './modules/physics-3d.js';
export { physicsDebug2D } from './modules/physics-debug-2d.js';
export { physicsDebug3D } from './modules/physics-debug-3d.js';
export {
  Body2D,
  Body3D,
  type Body,
  type BodyOptions,
  type BodyType,
} from './physics/components/body.js';
export {
  Character2D,
  Character3D,
  type Character,
  type CharacterOptions,
} from './physics/components/character.js';
export type { CollisionGroupOptions } from './physics/components/checks.js';
export {
  Collider2D,
  Collider3D,
  type Collider,
  type ColliderOptions,
} from './physics/components/collider.js';
export { Joint2D, Joint3D, type Joint, type JointOptions } from './physics/components/joint.js';
