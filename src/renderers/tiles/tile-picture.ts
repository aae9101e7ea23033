import { FLIP_DIAGONAL, TURN_120 } from '../../formats/tiled/cells.js';
import { noProperties } from '../../formats/tiled/read-properties.js';
import type { MapProperties, TiledGrid, TiledTileset } from '../../formats/tiled/tiled-map.js';
import type { Rectangle } from '../../interfaces/sprite-batch.js';
import type { Texture } from '../../interfaces/texture.js';
import type { Tile } from '../../interfaces/tile-layers.js';
import type { Box } from './box.js';

/** A tile's picture as drawn in a box: its centre, from the box's bottom left, and its size. */
export interface Fitting {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  /** How far a diagonal flip moves the centre along each axis, to keep that corner in place. */
  readonly swing: number;
}

/** A tile, with what it takes to draw it. */
export class TilePicture implements Tile {
  readonly gid: number;
  readonly className: string;
  readonly properties: MapProperties;
  readonly shapes: Tile['shapes'];
  readonly frames: { readonly tile: TilePicture; readonly duration: number }[] = [];
  readonly texture: Texture;
  readonly source: Rectangle;
  readonly inCell: Fitting;

  constructor(
    readonly tileset: TiledTileset,
    readonly id: number,
    { texture, source }: Pick<Tile, 'texture' | 'source'>,
    private readonly grid: TiledGrid,
  ) {
    const written = tileset.tiles.get(id);
    this.gid = tileset.firstGid + id;
    this.className = written?.className ?? '';
    this.properties = written?.properties ?? noProperties();
    this.shapes = written?.shapes ?? [];
    this.texture = texture;
    this.source = source;
    this.inCell = tileset.fitsGrid
      ? this.fit(grid.tileWidth, grid.tileHeight)
      : this.fit(source.width, source.height);
  }

  fit(width: number, height: number): Fitting {
    const { offset, keepsAspect } = this.tileset;
    let scaleX = width / this.source.width;
    let scaleY = height / this.source.height;
    if (keepsAspect) scaleX = scaleY = Math.min(scaleX, scaleY);
    return {
      x: width / 2 + offset.x * scaleX,
      y: offset.y * scaleY - height / 2,
      width: this.source.width * scaleX,
      height: this.source.height * scaleY,
      swing: (height - width) / 2,
    };
  }

  /** Grows a box around the picture in a cell with these flags, from the cell's bottom left. */
  cover(flags: number, box: Box): void {
    const { x, y, width, height, swing } = this.inCell;
    if (this.grid.orientation === 'hexagonal' && flags & (FLIP_DIAGONAL | TURN_120)) {
      const radius = Math.hypot(width, height) / 2;
      box.hold(x, y, radius, radius);
    } else if (flags & FLIP_DIAGONAL) box.hold(x + swing, y + swing, height / 2, width / 2);
    else box.hold(x, y, width / 2, height / 2);
  }
}
