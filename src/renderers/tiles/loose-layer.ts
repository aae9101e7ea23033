import type { TiledObjectLayer } from '../../formats/tiled/tiled-map.js';
import type { SpriteBatch } from '../../interfaces/sprite-batch.js';
import type { MapObject, ObjectLayer } from '../../interfaces/tile-layers.js';
import { BoxTree } from './box-tree.js';
import { Layer, type MapParts } from './layer.js';
import { placeObject, type LooseTile } from './place-object.js';

/** An object layer. It draws the tile objects that are in view and have not become entities. */
export class LooseLayer extends Layer implements ObjectLayer {
  readonly kind = 'objects';
  readonly objects: readonly MapObject[];
  private readonly tiles: readonly LooseTile[];
  private readonly tree: BoxTree;

  constructor(written: TiledObjectLayer, parts: MapParts) {
    super(written, parts);
    const placed = written.objects.map((object) => placeObject(object, this, parts));
    const tiles = placed.flatMap(({ loose }) => loose ?? []);
    if (written.topDown) tiles.sort((a, b) => a.object.y - b.object.y);
    this.objects = placed.map(({ object }) => object);
    this.tiles = tiles;
    this.tree = new BoxTree(tiles.map(({ box }) => box));
  }

  protected paint(batch: SpriteBatch): void {
    const { easel } = this.parts;
    const { brush } = easel;
    const { alpha } = brush;
    brush.x = easel.x;
    brush.y = easel.y;
    this.tree.search(easel);
    for (let index = this.tree.next(); index >= 0; index = this.tree.next()) {
      const loose = this.tiles[index];
      const { object } = loose;
      if (!object.visible || object.spawned) continue;
      brush.flags = loose.flags;
      brush.angle = loose.angle;
      brush.alpha = alpha * loose.opacity;
      brush.paint(batch, loose.tile, loose.fitting);
    }
  }
}
