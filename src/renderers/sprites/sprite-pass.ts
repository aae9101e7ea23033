import type { Entity } from '../../interfaces/entity.js';
import type { RenderPass } from '../../interfaces/render-pass.js';
import type { Drawer } from '../../interfaces/drawer.js';
import type { SpriteBatch, SpriteView } from '../../interfaces/sprite-batch.js';
import type { Query, World } from '../../interfaces/world.js';
import { ownerOf, type Guard } from '../../scene/guard.js';
import { checkTexture } from './check-texture.js';
import { Placement } from './placement.js';
import { Sprite } from './sprite.js';

/** Draws a scene's `Sprite` components and its `Drawers`, through whichever `SpriteBatch` is bound. */
export class SpritePass implements RenderPass {
  readonly #sprites: Query<[Sprite]>;
  readonly #placement = new Placement();

  constructor(
    world: World,
    private readonly batch: SpriteBatch,
    private readonly view: SpriteView,
    private readonly guard: Guard,
    private readonly drawers: readonly Drawer[],
  ) {
    this.#sprites = world.query(Sprite);
  }

  draw(): void {
    if (this.#sprites.size + this.drawers.length === 0 && !this.view.clear) return;
    this.batch.begin({ sort: 'backToFront', ...this.view });
    this.#sprites.forEach(this.#drawOne);
    for (const drawer of this.drawers) this.guard.call(drawer, 'draw');
    this.batch.end();
  }

  /** One bad texture would fail the whole batch, and the error could name no entity. */
  #hasTexture(entity: Entity, sprite: Sprite): boolean {
    try {
      checkTexture(sprite.texture);
      return true;
    } catch (error) {
      this.guard.report(error, sprite, 'texture', ownerOf(entity));
      return false;
    }
  }

  readonly #drawOne = (entity: Entity, sprite: Sprite): void => {
    if (sprite.visible && this.#hasTexture(entity, sprite) && this.#placement.read(entity)) {
      sprite.drawAt(this.#placement, this.batch);
    }
  };
}
