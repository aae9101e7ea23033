import type { Entity } from '../../interfaces/entity.js';
import type { RenderPass } from '../../interfaces/render-pass.js';
import type { SpriteBatch, SpriteView } from '../../interfaces/sprite-batch.js';
import type { Query, World } from '../../interfaces/world.js';
import { ownerOf, type Guard } from '../../scene/guard.js';
import { checkTexture } from './check-texture.js';
import { Sprite } from './sprite.js';

/** Draws a scene's `Sprite` components, through whichever `SpriteBatch` is bound. */
export class SpritePass implements RenderPass {
  readonly #sprites: Query<[Sprite]>;
  readonly #matrix = new Float32Array(16);

  constructor(
    world: World,
    private readonly batch: SpriteBatch,
    private readonly view: SpriteView,
    private readonly guard: Guard,
  ) {
    this.#sprites = world.query(Sprite);
  }

  draw(): void {
    if (this.#sprites.size === 0 && !this.view.clear) return;
    this.batch.begin({ sort: 'backToFront', ...this.view });
    this.#sprites.forEach(this.#drawOne);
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
    if (!sprite.visible || !this.#hasTexture(entity, sprite)) return;
    const { texture, source } = sprite;
    const matrix = entity.getWorldMatrix(this.#matrix);
    // A quad has no shear, so the Y axis keeps only its part at right angles to X. Its sign mirrors.
    const scaleX = Math.sqrt(matrix[0] * matrix[0] + matrix[1] * matrix[1]);
    if (scaleX === 0) return;
    const originX = sprite.originX ?? (source ? source.width : texture.width) / 2;
    const originY = sprite.originY ?? (source ? source.height : texture.height) / 2;
    this.batch.draw(texture, {
      x: matrix[12],
      y: matrix[13],
      rotation: Math.atan2(matrix[1], matrix[0]),
      scaleX,
      scaleY: (matrix[0] * matrix[5] - matrix[1] * matrix[4]) / scaleX,
      source,
      originX,
      originY,
      flipX: sprite.flipX,
      flipY: sprite.flipY,
      tint: sprite.tint,
      alpha: sprite.alpha,
      depth: sprite.depth,
    });
  };
}
