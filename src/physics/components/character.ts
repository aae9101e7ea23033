import { invalidArgument } from '../../errors/mortise-error.js';
import { checkOptionNames } from '../../errors/options.js';
import type { MutableXy, MutableXyz } from '../../math/points.js';
import { vector, type Vector } from '../vectors.js';
import {
  checkCapsule,
  finite,
  flag,
  notNegative,
  readGroups,
  type CollisionGroupOptions,
} from './checks.js';
import { PhysicsComponent } from './physics-component.js';

/** The options of `Character3D` and `Character2D`. */
export interface CharacterOptions extends CollisionGroupOptions {
  readonly radius: number;
  /** From its feet to the top of its head. */
  readonly height: number;
  /** The steepest that it climbs, in radians: π/4 unless set. It slides down steeper. */
  readonly maxSlope?: number;
  /** The highest step that it walks up: a sixth of its height unless set. */
  readonly stepHeight?: number;
  /** How far it drops to stay on the ground: a sixth of its height unless set. */
  readonly snap?: number;
  /** For pushing dynamic bodies: 70 unless set. With 0 it pushes none. */
  readonly mass?: number;
  readonly gravityScale?: number;
  /** Whether the entity is given an `Interpolated`. True unless set. */
  readonly interpolate?: boolean;
}

const OPTIONS = [
  'radius',
  'height',
  'maxSlope',
  'stepHeight',
  'snap',
  'mass',
  'gravityScale',
  'interpolate',
  'group',
  'collidesWith',
];

/** What `Character3D` and `Character2D` have in common. */
export abstract class Character extends PhysicsComponent {
  /** Whether the last step left it on ground that it can stand on. */
  readonly grounded: boolean = false;
  gravityScale: number;
  /** @internal */
  readonly linear: Vector = vector();
  /** @internal */
  readonly settings: Required<
    Omit<CharacterOptions, 'gravityScale' | keyof CollisionGroupOptions>
  > & {
    groups: number;
  };

  protected constructor(dimensions: 2 | 3, options: CharacterOptions) {
    super('Character', dimensions);
    checkOptionNames(this.label, options, OPTIONS);
    const it = `A ${this.label}`;
    const { radius, height, maxSlope = Math.PI / 4 } = options;
    checkCapsule(it, radius, height);
    if (notNegative(`${it}'s maxSlope`, maxSlope) > Math.PI / 2) {
      throw invalidArgument(`${it}'s maxSlope`, 'in radians, up to π/2', maxSlope);
    }
    this.gravityScale = finite(`${it}'s gravityScale`, options.gravityScale ?? 1);
    this.settings = {
      radius,
      height,
      maxSlope,
      stepHeight: notNegative(`${it}'s stepHeight`, options.stepHeight ?? height / 6),
      snap: notNegative(`${it}'s snap`, options.snap ?? height / 6),
      mass: notNegative(`${it}'s mass`, options.mass ?? 70),
      interpolate: flag(`${it}'s interpolate`, options.interpolate ?? true),
      groups: readGroups(it, options),
    };
  }
}

/**
 * A component that walks its entity about as an upright capsule, with its feet at the entity's
 * position. It needs the `physics3D` module, and no body or collider.
 *
 * @example
 * const character = entity.add(new Character3D({ radius: 0.4, height: 1.8 }));
 * character.velocity.x = 3;
 * if (character.grounded && input.pressed('jump')) character.velocity.y = 5;
 */
export class Character3D extends Character {
  constructor(options: CharacterOptions) {
    super(3, options);
  }

  /** How it means to move. Each step adds gravity, and a floor or ceiling ends a fall or rise. */
  get velocity(): MutableXyz {
    return this.linear;
  }
}

/** A character in 2D, where a jump is a negative `velocity.y`. It needs the `physics2D` module. */
export class Character2D extends Character {
  constructor(options: CharacterOptions) {
    super(2, options);
  }

  /** How it means to move. Each step adds gravity, and a floor or ceiling ends a fall or rise. */
  get velocity(): MutableXy {
    return this.linear;
  }
}
