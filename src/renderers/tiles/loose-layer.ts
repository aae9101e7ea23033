import type { TiledObjectLayer } from '../../formats/tiled/tiled-map.js';
import type { SpriteBatch } from '../../interfaces/sprite-batch.js';
import type { MapObject, ObjectLayer } from '../../interfaces/tile-layers.js';
import { BoxTree } from './box-tree.js';
import { Box } from './box.js';
import { Layer, type MapParts } from './layer.js';
import { placeObject, type LooseTile } from './place-object.js';

function boxAround({ pose }: LooseTile): Box {
  const [cos, sin] = [Math.abs(Math.cos(pose.rotation)), Math.abs(Math.sin(pose.rotation))];
  const [reachX, reachY] = [Math.abs(pose.width) / 2, Math.abs(pose.height) / 2];
  const box = new Box();
  box.hold(pose.x, pose.y, reachX * cos + reachY * sin, reachX * sin + reachY * cos);
  return box;
}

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
    this.tree = new BoxTree(tiles.map(boxAround));
  }

  protected paint(batch: SpriteBatch): void {
    const { easel } = this.parts;
    const { brush } = easel;
    const { alpha } = brush;
    this.tree.search(easel);
    for (let index = this.tree.next(); index >= 0; index = this.tree.next()) {
      const { object, tile, pose } = this.tiles[index];
      if (!object.visible || object.spawned) continue;
      brush.x = easel.x + pose.x;
      brush.y = easel.y + pose.y;
      brush.width = pose.width;
      brush.height = pose.height;
      brush.rotation = pose.rotation;
      brush.flipX = pose.flipX;
      brush.flipY = pose.flipY;
      brush.alpha = alpha * pose.alpha;
      brush.paint(batch, tile.frames.length > 0 ? tile.frameAt(easel) : tile);
    }
  }
}
