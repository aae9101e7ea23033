import type { Clock } from '../../interfaces/clock.js';
import type { Entity } from '../../interfaces/entity.js';
import type { System } from '../../interfaces/system.js';
import type { Query, World } from '../../interfaces/world.js';
import { ownerOf, type Guard } from '../../scene/guard.js';
import { AnimatedSprite } from './animated-sprite.js';

/** Advances a scene's animated sprites, after its scripts. */
export class SpriteAnimationSystem implements System {
  readonly #sprites: Query<[AnimatedSprite]>;
  readonly #update = { delta: NaN };

  constructor(
    world: World,
    private readonly clock: Clock,
    private readonly guard: Guard,
  ) {
    this.#sprites = world.query(AnimatedSprite);
  }

  update(): void {
    this.#update.delta = this.clock.delta;
    this.#sprites.forEach(this.#advance);
  }

  readonly #advance = (entity: Entity, sprite: AnimatedSprite): void => {
    try {
      sprite.advance(this.#update);
    } catch (error) {
      this.guard.report(error, sprite, 'update', ownerOf(entity));
    }
  };
}
