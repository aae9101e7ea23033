import { token } from '../wiring/token.js';
import type {
  ParticleDescription,
  ParticleForces,
  ParticleVector,
} from './particle-description.js';

/** The options of `Particles.burst`. */
export interface BurstOptions {
  /** In the world. The origin, if left out. */
  readonly position?: ParticleVector;
  /** Turns the burst, so that the description's direction points this way. */
  readonly direction?: ParticleVector;
  /** Added to each particle's own. */
  readonly velocity?: ParticleVector;
  /** Multiplies the shape, the speeds and the sizes. */
  readonly scale?: number;
  /** `0xRRGGBB`, multiplied into their colour. */
  readonly tint?: number;
  /** Seconds of game time to wait. */
  readonly delay?: number;
}

/** How full a `ParticlePool` is. */
export interface ParticleCounts {
  readonly alive: number;
  /** How many found no room in the latest update. */
  readonly dropped: number;
}

/** A particle as it was read back. `velocity` does not include the wind. */
export interface ParticleState {
  readonly position: readonly [x: number, y: number, z: number];
  readonly velocity: readonly [x: number, y: number, z: number];
  readonly age: number;
  readonly life: number;
}

/** All of a scene's particles of one description. */
export interface ParticlePool {
  readonly capacity: number;
  /** The scene's own copy of the description's. Change them at any time. */
  readonly forces: ParticleForces;
  /** Hidden particles go on living. */
  visible: boolean;
  /** The counts after the updates so far. */
  count(): Promise<ParticleCounts>;
  /** Every living particle. It copies the whole capacity, so it is for tests and tools. */
  read(): Promise<ParticleState[]>;
  /** Ends them all, and the bursts that are waiting. Their sub-emitters' particles live on. */
  clear(): void;
  /** Compiles in the background what moves them and their sub-emitters' particles. */
  prepare(): Promise<void>;
}

/**
 * A scene's particles, which are born, move and die on the GPU. It needs the `particles` module
 * for 3D, or `particles2D`. For a source that follows an entity, add a `ParticleEmitter`.
 *
 * @example
 * particles.burst(sparks, 200, { position: ship.position });
 * particles.pool(smoke).forces.wind = [2, 0, 0];
 */
export interface Particles {
  /** They are born in this update, or outside one in the next. `options` is read at once. */
  burst(description: ParticleDescription, count: number, options?: BurstOptions): void;
  /** The same pool each time. The first call checks the description. */
  pool(description: ParticleDescription): ParticlePool;
}

export const Particles = token<Particles>('Particles');
