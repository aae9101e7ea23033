import type { MapProperties, TiledObject, TiledPoint } from '../formats/tiled/tiled-map.js';
import type { Rectangle, SpriteBatch, SpriteLook } from './sprite-batch.js';
import type { Texture } from './texture.js';

/** What a batch shows. The options that were given to its `begin` will do. */
export interface MapView {
  /** The batch's transform. */
  readonly transform?: ArrayLike<number>;
  /** The batch's target: the frame's, if left out. */
  readonly target?: { readonly width: number; readonly height: number };
  /** Moves the whole map, in world pixels. */
  readonly x?: number;
  readonly y?: number;
}

/** One tile of a tileset. Every cell that shows it gives the same object. */
export interface Tile {
  /** Its number in the whole map. */
  readonly gid: number;
  /** Its number in its tileset, as Tiled shows it. */
  readonly id: number;
  readonly tileset: { readonly name: string; readonly properties: MapProperties };
  readonly className: string;
  readonly properties: MapProperties;
  readonly texture: Texture;
  readonly source: Rectangle;
  /** Its animation, in seconds; empty if it has none. */
  readonly frames: readonly { readonly tile: Tile; readonly duration: number }[];
  /** Its collision shapes, in pixels from its top left. */
  readonly shapes: readonly Omit<TiledObject, 'cell'>[];
}

/** How a cell shows its tile. */
export interface TileFlips {
  readonly flipX?: boolean;
  readonly flipY?: boolean;
  /** Swaps the tile's axes, before the other flips. Not on a hexagonal map. */
  readonly diagonal?: boolean;
  /** On a hexagonal map: 0 to 3 clockwise turns of 60 degrees, after the flips. */
  readonly turns?: number;
}

/** An object of an object layer, with what it inherits from its template and its tile. */
export interface MapObject extends Omit<TiledObject, 'cell'> {
  /** In the world, with its layer's offset: a shape's top left, or a tile's bottom left or anchor. */
  readonly x: number;
  readonly y: number;
  /** The corners of a rectangle, polygon or polyline, in pixels from `x` and `y`, before `angle`. */
  readonly points: readonly TiledPoint[];
  readonly layer: ObjectLayer;
  readonly tile: Tile | undefined;
  /** For `new Sprite(tile.texture, look)`: the source, origin and flips of a tile object. */
  readonly look: SpriteLook | undefined;
  visible: boolean;
  /** Set by `spawn`. The map does not draw an object that an entity stands for. */
  spawned: boolean;
}

/** What every layer has. Each value is the layer's own, and combines with those of its groups. */
export interface MapLayerBase {
  readonly name: string;
  readonly className: string;
  readonly properties: MapProperties;
  readonly group: GroupLayer | undefined;
  visible: boolean;
  opacity: number;
  tint: number;
  offsetX: number;
  offsetY: number;
  parallaxX: number;
  parallaxY: number;
  /** Larger is further back. At first the front layer has 1000, and each behind it one more. */
  depth: number;
  /** Draws the part of this layer that is in view, in a batch that you have begun. */
  draw(batch: SpriteBatch, view: MapView): void;
}

/** A grid of tiles. */
export interface TileLayer extends MapLayerBase {
  readonly kind: 'tiles';
  /** Undefined for a cell that is empty, or outside the map. */
  getTile(column: number, row: number): Tile | undefined;
  getFlips(column: number, row: number): Required<TileFlips>;
  /** Takes a tile of this map or its `gid`; undefined or 0 empties the cell. */
  setTile(column: number, row: number, tile: Tile | number | undefined, flips?: TileFlips): void;
  /** Visits every cell that has a tile. */
  forEach(visit: (tile: Tile, column: number, row: number) => void): void;
}

/** Shapes, points and loose tiles. It draws only the tiles. */
export interface ObjectLayer extends MapLayerBase {
  readonly kind: 'objects';
  readonly objects: readonly MapObject[];
}

/** One picture, which may repeat. */
export interface ImageLayer extends MapLayerBase {
  readonly kind: 'image';
  readonly texture: Texture | undefined;
  repeatX: boolean;
  repeatY: boolean;
}

/** A folder of layers. Setting its `depth` sets theirs. */
export interface GroupLayer extends MapLayerBase {
  readonly kind: 'group';
  /** The layers within it, at any depth, from back to front. */
  readonly layers: readonly (TileLayer | ObjectLayer | ImageLayer)[];
}

/** A layer of any kind; `kind` tells which. */
export type MapLayer = TileLayer | ObjectLayer | ImageLayer | GroupLayer;
