import { MeshInstance, token } from 'mortise';
import type { Clock, Entity, EntityFactory, Script, Xyz } from 'mortise';
import type { Sample } from './samples.js';

const TUMBLE_AXIS = { x: 0.5, y: 1, z: 0.25 };
const HOVER = 0.95;

/** A sample that turns above its plinth. */
export class Exhibit implements Script {
  constructor(
    private readonly clock: Clock,
    private readonly entity: Entity,
    sample: Sample,
    readonly plinthTop: Xyz,
  ) {
    entity.name = sample.label;
    entity.add(new MeshInstance(sample.mesh, sample.material));
    entity.position.set(plinthTop.x, plinthTop.y + HOVER, plinthTop.z);
  }

  update(): void {
    this.entity.rotation.setAxisAngle(TUMBLE_AXIS, 0.8 + this.clock.time * 0.5);
  }
}

export type Exhibits = EntityFactory<[sample: Sample, plinthTop: Xyz]>;
export const Exhibits = token<Exhibits>('Exhibits');
