import { Clock } from '../interfaces/clock.js';
import { Systems } from '../interfaces/system.js';
import { AnimationSystem } from '../scene/animation/animation-system.js';
import { EntityWorld } from '../scene/entity-world.js';
import { Guard } from '../scene/guard.js';
import { contribute } from '../wiring/bind.js';
import { defineModule } from '../wiring/module.js';

/** Runs `Animator` components. */
export const animation = defineModule({
  name: 'animation',
  bindings: [contribute(Systems).toClass(AnimationSystem, [EntityWorld, Clock, Guard]).perScene()],
});
