import type { AtlasFrame } from './atlases.js';
import type { SamplerName } from './render-state.js';
import type { Texture } from './texture.js';

/** Two or three numbers, in a list or with names, as an entity's position has. 2D ignores `z`. */
export type ParticleVector =
  ArrayLike<number> | { readonly x: number; readonly y: number; readonly z?: number };

/** One value, or the bounds between which each particle draws its own. */
export type ParticleRange = number | readonly [from: number, to: number];

/** Values spaced evenly from birth to death, or stops at shares of the life from 0 to 1. */
export type ParticleGradient =
  readonly number[] | readonly (readonly [share: number, value: number])[];

/** Where particles are born. A circle, and the base of a cone, face along the `direction`. */
export type ParticleShape =
  | { readonly type: 'point' }
  | { readonly type: 'sphere' | 'circle'; readonly radius: number; readonly hollow?: boolean }
  | { readonly type: 'box'; readonly size: ParticleVector }
  /** Particles fan out from its base: those at the rim by `angle`. */
  | { readonly type: 'cone'; readonly radius?: number; readonly angle: number };

/** Pulls towards a place in the world, or with a negative strength pushes away. */
export interface ParticleAttractor {
  position: ParticleVector;
  /** An acceleration. */
  strength: number;
  /** The distance at which it has faded to nothing. It does not fade, if left out. */
  radius?: number;
}

/** Drives particles round an axis: anticlockwise seen from its tip, and clockwise in 2D. */
export interface ParticleVortex extends ParticleAttractor {
  /** +Y, if left out. 2D has none. */
  axis?: ParticleVector;
}

/** A force of noise, which makes particles wander. */
export interface ParticleTurbulence {
  /** A typical acceleration. */
  strength: number;
  /** The width of an eddy: 1 m or 100 pixels, if left out. */
  size?: number;
  /** How fast the eddies change, in radians a second: 1, if left out. */
  speed?: number;
}

/** What acts on living particles, in the world's axes. */
export interface ParticleForces {
  /** An acceleration. */
  gravity: ParticleVector;
  /** Speed falls by a factor of e in 1 / `drag` seconds. */
  drag: number;
  /** The velocity of the air, which carries every particle with it. */
  wind: ParticleVector;
  attractors: ParticleAttractor[];
  vortices: ParticleVortex[];
  turbulence: ParticleTurbulence | undefined;
}

/** A burst that each emitter makes by itself. */
export interface ScheduledBurst {
  readonly count: number;
  /** Seconds after the emitter starts: 0, if left out. */
  readonly time?: number;
  /** Seconds between repeats. It does not repeat, if left out. */
  readonly every?: number;
  /** How many there are in all, if it repeats. Without end, if left out. */
  readonly times?: number;
}

/** Particles that other particles give birth to. */
export interface SubEmitter {
  readonly particles: ParticleDescription;
  /** The share of the parent's velocity that they get. Their own setting, if left out. */
  readonly inheritVelocity?: number;
  /** Whether the parent's colour at that moment is multiplied into theirs. */
  readonly inheritColor?: boolean;
}

/** Particles that are born where their parent dies. */
export interface DeathEmitter extends SubEmitter {
  readonly count: ParticleRange;
}

/** Particles that are born along their parent's path. */
export interface TrailEmitter extends SubEmitter {
  /** A second, from each parent. */
  readonly rate: number;
}

/**
 * A kind of particle, as plain data. A scene reads it once, and knows it by identity: all emitters
 * and bursts of one description share their buffers and one draw. Lengths are metres in 3D and
 * pixels in 2D, times are seconds, and angles radians.
 *
 * @example
 * const smoke: ParticleDescription = {
 *   rate: 30, direction: [0, 1, 0], spread: 0.3, life: [2, 3],
 *   color: 0x808080, alphaOverLife: [0, 0.6, 0], sizeOverLife: [1, 8],
 * };
 */
export interface ParticleDescription extends Readonly<Partial<ParticleForces>> {
  /** What errors call it. */
  readonly name?: string;
  /** Needed only beside both `particles` and `particles2D`, where it is `'3d'` if left out. */
  readonly space?: '2d' | '3d';
  /** The most that can be alive at once, in all. Beyond it, new ones are dropped. */
  readonly capacity?: number;

  /** A second, from each emitter: 0, if left out. */
  readonly rate?: number;
  readonly bursts?: readonly ScheduledBurst[];
  /** An emitter stops by itself after this long. */
  readonly duration?: number;

  readonly shape?: ParticleShape;
  /** In the emitter's axes, or away from the shape's centre. Up, if left out. */
  readonly direction?: ParticleVector | 'outward';
  /** The most that one strays from that. 0 if there is a direction or a cone, and otherwise π. */
  readonly spread?: number;
  readonly speed?: ParticleRange;
  /** The share of the emitter's velocity that is added. */
  readonly inheritVelocity?: number;
  readonly life?: ParticleRange;

  /** The width. */
  readonly size?: ParticleRange;
  /** Clockwise on screen. */
  readonly rotation?: ParticleRange;
  readonly spin?: ParticleRange;
  /** `0xRRGGBB`, or a list from which each particle picks one. */
  readonly color?: number | readonly number[];
  readonly alpha?: number;
  /** Multiplies the colour in linear light. Above 1, it blooms. */
  readonly intensity?: number;
  /** These three multiply the values above. */
  readonly colorOverLife?: ParticleGradient;
  readonly alphaOverLife?: ParticleGradient;
  readonly sizeOverLife?: ParticleGradient;

  /** A soft disc, if left out. Several frames, of one page, play once over the life. */
  readonly texture?: Texture | AtlasFrame | readonly AtlasFrame[];
  /** Cuts a `Texture` into such frames, across and then down. */
  readonly sheet?: { readonly columns: number; readonly rows: number; readonly count?: number };
  /** Has each particle pick one frame and keep it. */
  readonly randomFrame?: boolean;
  /** `'linearClamp'`, if left out; in 2D, that of the scene's sprites. */
  readonly sampler?: SamplerName;
  /** Turns its right side to face the way it moves, and adds a tail of so many seconds' travel. */
  readonly stretch?: number;
  /** `'alphaBlend'`, if left out. */
  readonly blend?: 'alphaBlend' | 'additive';
  /** Larger is drawn first: among other particles, and in 2D among the sprites too. */
  readonly depth?: number;
  /** A bit mask. A 3D camera sees them if they share a bit. */
  readonly layers?: number;

  readonly onDeath?: DeathEmitter | readonly DeathEmitter[];
  readonly trail?: TrailEmitter | readonly TrailEmitter[];
}
