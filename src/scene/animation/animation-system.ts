import type { Clock } from '../../interfaces/clock.js';
import type { Entity } from '../../interfaces/entity.js';
import type { System } from '../../interfaces/system.js';
import type { Query } from '../../interfaces/world.js';
import type { EntityWorld } from '../entity-world.js';
import { ownerOf, type Guard } from '../guard.js';
import { Animator } from './animator.js';
import { Mixer } from './mixer.js';
import { Rig } from './rig.js';
import { RootMotion } from './root-motion.js';

/** Advances a scene's animators, after its scripts. A system of a higher order can adjust the pose. */
export class AnimationSystem implements System {
  readonly #animators: Query<[Animator]>;
  readonly #mixer = new Mixer();
  readonly #rootMotion = new RootMotion();
  readonly #step = { delta: NaN };
  #phase: 'advance' | 'hold' | 'catchUp' = 'advance';

  constructor(
    private readonly world: EntityWorld,
    private readonly clock: Clock,
    private readonly guard: Guard,
  ) {
    this.#animators = world.query(Animator);
  }

  update(): void {
    this.#run('advance');
  }

  /** So that a clip can be scrubbed while the game is paused. */
  pausedUpdate(): void {
    this.#run('hold');
  }

  /** A clip that was started since the last update must not wait a frame in the old pose. */
  beforeDraw(): void {
    this.#run('catchUp');
  }

  #run(phase: 'advance' | 'hold' | 'catchUp'): void {
    this.#phase = phase;
    this.#animators.forEach(this.#visit);
  }

  readonly #visit = (entity: Entity, animator: Animator): void => {
    try {
      if (this.#phase === 'advance') this.#advance(animator);
      if (this.#phase !== 'catchUp' || animator.regrouped) this.#pose(entity, animator);
    } catch (error) {
      this.guard.report(error, animator, 'update', ownerOf(entity));
    }
  };

  #advance({ layers, events, speed, travel }: Animator): void {
    if (events.length > 0) events.length = 0;
    travel[0] = travel[1] = travel[2] = 0;
    this.#step.delta = this.clock.delta * speed;
    for (let at = 0; at < layers.length; at++) {
      const { playbacks } = layers[at];
      for (let index = 0; index < playbacks.length; index++) {
        playbacks[index].advance(this.#step, events);
      }
    }
  }

  #pose(entity: Entity, animator: Animator): void {
    const { layers } = animator;
    for (let at = 0; at < layers.length; at++) layers[at].dropGone();
    if (animator.regrouped) (animator.rig ??= new Rig(animator.nodes, this.world)).regroup(layers);
    animator.regrouped = false;
    if (!animator.rig) return;
    this.#mixer.apply(animator.rig, layers);
    this.#rootMotion.apply(entity, animator, animator.rig, this.#phase === 'advance');
  }
}
