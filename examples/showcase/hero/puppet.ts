import { Animator, ModelNodes, Morphs } from 'mortise';
import type { AnimationLayer, Clock, Entity, Prefab, System, World } from 'mortise';
import { Face } from '../../character/face.js';
import { Gait } from '../../character/gait.js';
import type { Round } from '../rules/round.js';
import { UP } from '../world/props.js';
import { RUN_SPEED } from './hero.js';
import type { Hero } from './hero.js';

/** The moment of the Run clip at which the legs are furthest apart, which serves as a leap. */
const LEAP = { speed: 0, time: 0.2 };
const WAVE = { fade: 0.3 };

/** The fox from the Character example, acting out what the hero does. */
export class Puppet implements System {
  /** Ahead of the animators, so that they act on this update's weights. */
  readonly order = -1;
  private readonly entity: Entity;
  private readonly animator: Animator;
  private readonly gait: Gait;
  private readonly leap: AnimationLayer;
  private readonly arm: AnimationLayer;
  private readonly face: Face;
  private heading = 0;

  constructor(
    world: World,
    model: Prefab,
    private readonly clock: Clock,
    private readonly hero: Hero,
    private readonly round: Round,
  ) {
    this.entity = model.spawn(world, hero.entity);
    const animator = (this.animator = this.entity.get(Animator));
    animator.rootMotion = { node: 'Hips', moves: false };
    this.gait = new Gait(animator);
    this.leap = animator.addLayer({ weight: 0 });
    this.leap.play('Run', LEAP);
    this.arm = animator.addLayer({ mask: animator.mask('RightArm') });
    this.face = new Face(clock, this.entity.get(ModelNodes).named('Face').get(Morphs));
  }

  update(): void {
    const { velocity, grounded } = this.hero.character;
    const { phase } = this.round;
    const share = 14 * this.clock.delta;
    const effort = Math.sqrt(velocity.x ** 2 + velocity.z ** 2) / RUN_SPEED;

    // Between rounds it turns to the camera.
    if (phase !== 'playing') this.turnTo(0, share / 2);
    else if (effort > 0.05) this.turnTo(Math.atan2(velocity.x, velocity.z), share);

    this.gait.pace = Math.min(effort * 3, 2);
    this.gait.update();
    this.animator.speed = 1 + effort * 0.4;
    this.leap.weight += ((grounded ? 0 : 1) - this.leap.weight) * share;
    if (phase === 'title' || phase === 'won') this.arm.play('Wave', WAVE);
    else this.arm.stop(WAVE.fade);
    this.face.smile = phase === 'lost' ? 0 : 0.8;
    this.face.update();
  }

  private turnTo(heading: number, share: number): void {
    const turn = heading - this.heading;
    this.heading += Math.atan2(Math.sin(turn), Math.cos(turn)) * share;
    this.entity.rotation.setAxisAngle(UP, this.heading);
  }
}
