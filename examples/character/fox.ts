import { Animator, ModelNodes, Morphs } from 'mortise';
import type { Clock, Entity, Prefab, System, World } from 'mortise';
import { Face } from './face.js';
import { Gait } from './gait.js';
import { Gestures } from './gestures.js';
import { createLantern } from './lantern.js';

const PATH_RADIUS = 2;
const UP = { x: 0, y: 1, z: 0 };

/** The character. Its clips carry it forward, and it only steers. */
export class Fox implements System {
  /** Ahead of the animators, so that they act on this update's weights. */
  readonly order = -1;
  readonly entity: Entity;
  readonly gait: Gait;
  readonly gestures: Gestures;
  readonly face: Face;
  private readonly animator: Animator;

  constructor(clock: Clock, world: World, model: Prefab) {
    this.entity = model.spawn(world);
    this.entity.position.set(-PATH_RADIUS, 0, 0);
    this.animator = this.entity.get(Animator);
    this.travels = true;

    const nodes = this.entity.get(ModelNodes);
    this.gait = new Gait(this.animator);
    this.gestures = new Gestures(this.animator);
    this.face = new Face(clock, nodes.named('Face').get(Morphs));
    // A bone is an entity, so whatever is its child follows it.
    createLantern(world).parent = nodes.named('LeftHand');
  }

  /** The hips' travel is taken out of the pose either way, so if false it walks on the spot. */
  get travels(): boolean {
    return this.animator.rootMotion?.moves ?? false;
  }

  set travels(moves: boolean) {
    this.animator.rootMotion = { node: 'Hips', moves };
  }

  update(): void {
    this.gait.update();
    this.gestures.update();
    this.face.update();

    // Along the circle, and back towards it by as much as it has strayed.
    const { x, z } = this.entity.position;
    const strayed = Math.hypot(x, z) - PATH_RADIUS;
    this.entity.rotation.setAxisAngle(UP, Math.atan2(x, z) + Math.PI / 2 + Math.atan(strayed));
  }
}
