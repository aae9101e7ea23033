import { Animator, MeshInstance } from 'mortise';
import type { Entity, Prefab, Random, Script, World } from 'mortise';

const UP = { x: 0, y: 1, z: 0 };
const JUMPERS = [0x30c8d8, 0xff5870, 0xffd848, 0x70e070, 0xa888ff, 0x5898ff, 0xffffff];

/** Where a fox starts on its ring, and what it does there. */
export interface Place {
  readonly radius: number;
  readonly angle: number;
  readonly clip: string;
  /** Radians from facing straight outward. */
  readonly facing: number;
}

/** One of the crowd: an ordinary copy of the model, with an animator of its own. */
export class Parader implements Script {
  private readonly fox: Entity;

  constructor(
    world: World,
    model: Prefab,
    random: Random,
    entity: Entity,
    private readonly place: Place,
  ) {
    const { radius, angle, clip } = place;
    this.fox = model.spawn(world, entity);
    this.fox.position.set(radius * Math.sin(angle), 0, radius * Math.cos(angle));
    // A tint breaks no batch, as a material for each colour would.
    for (const child of this.fox.children) {
      const mesh = child.find(MeshInstance);
      if (mesh && child.name === 'Jumper') mesh.tint = random.pick(JUMPERS);
    }

    const animator = this.fox.get(Animator);
    animator.rootMotion = { node: 'Hips' };
    animator.play(clip, { time: random.range(0, animator.clip(clip).duration) });
    animator
      .addLayer({ additive: true, weight: random.next() })
      .play('LookAround', { time: random.range(0, 4), speed: random.range(0.5, 1) });
  }

  /** Root motion carries it forward. This turns it along its ring, and back if it has strayed. */
  update(): void {
    const { radius, facing } = this.place;
    const { x, z } = this.fox.position;
    const strayed = Math.hypot(x, z) - radius;
    const heading = Math.atan2(x, z) + facing + Math.sign(facing) * Math.atan(strayed);
    this.fox.rotation.setAxisAngle(UP, heading);
  }
}
