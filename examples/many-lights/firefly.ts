import { MeshInstance, PointLight } from 'mortise';
import type { Clock, Entity, Random, Script } from 'mortise';
import type { Glow } from './glows.js';

/** A point light that drifts round the temple. A pixel pays only for the few that reach it. */
export class Firefly implements Script {
  private readonly radius: number;
  private readonly phase: number;
  private readonly radiansASecond: number;

  constructor(
    private readonly clock: Clock,
    random: Random,
    glows: readonly Glow[],
    private readonly entity: Entity,
  ) {
    this.radius = random.range(3.6, 22);
    this.phase = random.range(0, 2 * Math.PI);
    this.radiansASecond = (random.pick([-1, 1]) * random.range(0.4, 1.2)) / this.radius;
    const { color, mesh, material } = random.pick(glows);
    entity.add(new PointLight({ color, intensity: 2.2, range: 2.4 }));
    entity.add(new MeshInstance(mesh, material, { castsShadows: false }));
  }

  update(): void {
    const { radius, phase } = this;
    const { time } = this.clock;
    const angle = phase + this.radiansASecond * time;
    const height = 0.75 + 0.4 * Math.sin(time * 0.8 + phase * 40);
    this.entity.position.set(radius * Math.sin(angle), height, radius * Math.cos(angle));
  }
}
