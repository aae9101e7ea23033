import type { Drawer } from '../../interfaces/drawer.js';
import type { Entity } from '../../interfaces/entity.js';
import type { Logger } from '../../interfaces/logger.js';
import type { SpriteBatch, SpriteView } from '../../interfaces/sprite-batch.js';
import type { MapView } from '../../interfaces/tile-layers.js';
import type { Query, World } from '../../interfaces/world.js';
import { Placement } from '../sprites/placement.js';
import { TileMapInstance } from './tile-map-instance.js';

/** Draws a scene's `TileMapInstance` components among its sprites. */
export class TileMapDrawer implements Drawer {
  readonly #instances: Query<[TileMapInstance]>;
  readonly #placement = new Placement();
  readonly #view: { -readonly [Key in keyof MapView]: MapView[Key] } = {};

  constructor(
    world: World,
    private readonly batch: SpriteBatch,
    private readonly spriteView: SpriteView,
    private readonly logger: Logger,
  ) {
    this.#instances = world.query(TileMapInstance);
  }

  draw(): void {
    this.#view.transform = this.spriteView.transform;
    this.#view.target = this.spriteView.target;
    this.#instances.forEach(this.#drawOne);
  }

  readonly #drawOne = (entity: Entity, { map, visible }: TileMapInstance): void => {
    const place = this.#placement;
    if (!visible || !place.read(entity)) return;
    if (Math.abs(place.rotation) + Math.abs(place.scaleX - 1) + Math.abs(place.scaleY - 1) > 1e-5) {
      this.logger.warnOnce(
        "A tile map ignores its entity's angle and scale. Turn or zoom the camera.",
      );
    }
    this.#view.x = place.x;
    this.#view.y = place.y;
    map.draw(this.batch, this.#view);
  };
}
