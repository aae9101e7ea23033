import { aimAt, Camera, Interpolated } from 'mortise';
import type { Clock, Entity, Surface, System, World } from 'mortise';
import { mix } from '../../terrain/noise.js';
import type { Phase, Round } from '../rules/round.js';
import type { Hero } from './hero.js';

interface Shot {
  /** Where the camera is, and what it looks at, from the hero's feet. */
  from: readonly number[];
  at: readonly number[];
  /** How briskly it gets there. */
  pace: number;
}

const SHOTS: Record<Phase, Shot> = {
  title: { from: [-0.5, 1.15, 4.4], at: [-2.2, 1.75, -4], pace: 2 },
  playing: { from: [0, 3.2, 7], at: [0, 1.7, -1], pace: 5 },
  won: { from: [1, 1.6, 9.5], at: [-1, 5.2, -4], pace: 1.6 },
  lost: { from: [-1, 2, 6], at: [-1.6, 1.6, -1], pace: 1.5 },
};

/** The camera. It always faces north, so that up on the stick is always away. */
export class Eye implements System {
  private readonly entity: Entity;
  private readonly camera = new Camera({ near: 0.3, far: 2000 });
  private readonly target: [number, number, number] = [0, 0, 0];
  private placed = false;

  constructor(
    world: World,
    private readonly surface: Surface,
    private readonly clock: Clock,
    private readonly hero: Hero,
    private readonly round: Round,
  ) {
    this.entity = world.create('eye');
    this.entity.add(this.camera);
  }

  update(): void {
    const { from, at, pace } = SHOTS[this.round.phase];
    const { entity, target } = this;
    const { position } = entity;
    const { x, y, z } = this.hero.entity.position;
    const share = this.placed ? pace * this.clock.delta : 1;
    position.x = mix(position.x, x + from[0], share);
    position.y = mix(position.y, y + from[1], share);
    position.z = mix(position.z, z + from[2], share);
    target[0] = mix(target[0], x + at[0], share);
    target[1] = mix(target[1], y + at[1], share);
    target[2] = mix(target[2], z + at[2], share);
    aimAt(entity, target);
    // An upright phone would otherwise show too little to either side.
    this.camera.fovY = this.surface.aspect < 1 ? 1.3 : 0.9;

    // Only now, or the first frame would be drawn on the way from the origin.
    if (!this.placed) entity.add(new Interpolated());
    this.placed = true;
  }
}
