import { linearRgb, MeshInstance, ParticleEmitter, PbrEffect } from 'mortise';
import type { Entity, Script, World } from 'mortise';
import { Character3D, Collider3D } from 'mortise/physics';
import type { CollisionListener } from 'mortise/physics';
import { SUMMONS } from '../effects/sparks.js';
import { BEACON } from '../layout.js';
import { LAMP_HEIGHT, LIGHTHOUSE } from '../world/models.js';
import { SHAPES } from '../world/props.js';
import type { Props } from '../world/props.js';
import type { Round } from './round.js';

/** The goal. It calls with a ring of sparks once it is ready, and shines once it is reached. */
export class Beacon implements Script, CollisionListener {
  private readonly lamp = new PbrEffect({
    baseColor: linearRgb(0x607080),
    emissive: linearRgb(0xffd070),
  });
  private readonly summons = new ParticleEmitter(SUMMONS, { emitting: false });

  constructor(
    world: World,
    props: Props,
    private readonly round: Round,
    entity: Entity,
  ) {
    entity.position.set(BEACON.x, BEACON.y, BEACON.z);
    entity.add(new Collider3D({ shape: 'sphere', radius: 2.2, trigger: true }));
    entity.add(this.summons);

    const tower = props.build('lighthouse', [BEACON.x, BEACON.y, BEACON.z], LIGHTHOUSE);
    tower.add(new Collider3D({ shape: 'cylinder', radius: 1.05, height: 12 }));
    const lamp = world.create('lamp');
    lamp.parent = tower;
    lamp.position.y = LAMP_HEIGHT;
    lamp.scale.set(0.85, 0.95, 0.85);
    lamp.add(new MeshInstance(SHAPES.boulder, this.lamp));
  }

  update(): void {
    const { phase, hasAll } = this.round;
    this.summons.emitting = phase === 'playing' && hasAll;
    this.lamp.emissiveStrength = phase === 'won' ? 14 : 0.2;
  }

  onTriggerEnter(other: Entity): void {
    if (other.find(Character3D)) this.round.reachBeacon();
  }
}
