import { MeshInstance } from 'mortise';
import type { Clock, Entity, Random, Script, Xyz } from 'mortise';
import type { Looks } from './looks.js';

const ARMS = 3;
const RADIUS = 42;
const TINTS_OUTWARD = [0xffe4f4, 0xff8cd0, 0xc070ff, 0x7c70ff, 0x4890ff, 0x38c8f0, 0x50f0d0];

/** One of the ten thousand: an ordinary entity, which its own script moves. */
export class Gem implements Script {
  private readonly instance: MeshInstance;
  private readonly tint: number;
  private readonly radius: number;
  private readonly phase: number;
  private readonly axis: Xyz;

  constructor(
    private readonly clock: Clock,
    random: Random,
    private readonly looks: Looks,
    private readonly entity: Entity,
  ) {
    const scatter = (): number => random.next() - random.next();
    const outward = random.next() ** 0.75;
    const shade = Math.floor(outward * (TINTS_OUTWARD.length - 1) + random.next());
    const size = 0.3 + 0.9 * random.next() ** 6;
    this.radius = 1 + outward * RADIUS;
    this.phase = (random.integer(0, ARMS) / ARMS) * 2 * Math.PI - outward * 4.5 + scatter() * 0.65;
    this.axis = { x: scatter(), y: 0.5, z: scatter() };
    this.tint = TINTS_OUTWARD[shade];
    this.instance = entity.add(
      new MeshInstance(random.pick(looks.shapes), looks.plain, { tint: this.tint }),
    );
    entity.position.y = scatter() * (4.5 - 3 * outward);
    entity.scale.set(size, size, size);
  }

  update(): void {
    const { entity, radius, phase } = this;
    const { time } = this.clock;
    const angle = phase + time * 0.04;
    entity.position.x = radius * Math.sin(angle);
    entity.position.z = radius * Math.cos(angle);
    entity.rotation.setAxisAngle(this.axis, time + radius * 20);
  }

  show(look: 'plain' | 'hovered' | 'selected'): void {
    this.instance.material = this.looks[look];
    this.instance.tint = look === 'plain' ? this.tint : 0xffffff;
  }
}
