import { linearRgb, Mesh, MeshInstance, ParticleEmitter, PbrEffect, PointLight } from 'mortise';
import type { Clock, Entity, Script, World } from 'mortise';
import { createSphere, generateNormals } from 'mortise/geometry';
import { Character3D, Collider3D } from 'mortise/physics';
import type { CollisionListener } from 'mortise/physics';
import { CRYSTAL_COLOR, GLIMMER } from '../effects/sparks.js';
import { UP } from '../world/props.js';
import type { Round } from './round.js';

const GEM = new Mesh(generateNormals(createSphere({ segments: 5, rings: 2 }), { creaseAngle: 0 }));
const GLOW = new PbrEffect({
  baseColor: linearRgb(0x60e8ff),
  emissive: linearRgb(0x10b8f0),
  emissiveStrength: 2.2,
  roughness: 0.3,
});

export class Crystal implements Script, CollisionListener {
  /** It bobs and spins, while the trigger stays put. */
  private readonly gem: Entity;

  constructor(
    world: World,
    private readonly clock: Clock,
    private readonly round: Round,
    private readonly entity: Entity,
  ) {
    entity.add(new Collider3D({ shape: 'sphere', radius: 0.65, trigger: true }));
    entity.add(new PointLight({ color: linearRgb(CRYSTAL_COLOR), intensity: 3, range: 3.5 }));
    entity.add(new ParticleEmitter(GLIMMER));
    this.gem = world.create('gem');
    this.gem.parent = entity;
    this.gem.scale.set(0.55, 0.95, 0.55);
    this.gem.add(new MeshInstance(GEM, GLOW));
  }

  update(): void {
    const beat = this.clock.time * 2 + this.entity.position.x;
    this.gem.position.y = Math.sin(beat) * 0.1;
    this.gem.rotation.setAxisAngle(UP, beat);
  }

  onTriggerEnter(other: Entity): void {
    if (!other.find(Character3D) || this.round.phase !== 'playing') return;
    this.round.gather(this.entity.position);
    this.entity.destroy();
  }
}
