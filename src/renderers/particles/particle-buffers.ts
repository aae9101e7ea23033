import type { ParticleCounts, ParticleState } from '../../interfaces/particles.js';
import type { StreamBuffer, Streams } from '../../interfaces/streams.js';
import { ATTRIBUTES } from './particle.wgsl.js';
import type { Recipe } from './read-recipe.js';

/** The two buffers that a pool's particles pass between. */
export class ParticleBuffers {
  /** Holds the living. Newborns are appended to it, and then all are advanced into the other. */
  current: StreamBuffer;
  /** Between updates it still knows how many newborns found no room. */
  spare: StreamBuffer;

  constructor(streams: Streams, { title, capacity }: Recipe) {
    const options = { label: title.replaceAll('"', ''), capacity, attributes: ATTRIBUTES };
    this.current = streams.createBuffer(options);
    this.spare = streams.createBuffer(options);
  }

  swap(): void {
    const { current } = this;
    this.current = this.spare;
    this.spare = current;
  }

  /** @param refused Those that were dropped before they came to the GPU. */
  async count(refused: number): Promise<ParticleCounts> {
    const [now, before] = await Promise.all([this.current.statistics(), this.spare.statistics()]);
    return { alive: now.written, dropped: before.needed - before.written + refused };
  }

  async read(): Promise<ParticleState[]> {
    const { written, values } = await this.current.read();
    const { position, velocity, age, life } = values;
    return Array.from({ length: written }, (_, at) => ({
      position: [position[at * 3], position[at * 3 + 1], position[at * 3 + 2]],
      velocity: [velocity[at * 3], velocity[at * 3 + 1], velocity[at * 3 + 2]],
      age: age[at],
      life: life[at],
    }));
  }

  dispose(): void {
    this.current.dispose();
    this.spare.dispose();
  }
}
