import type { MapOrientation, MapProperties } from '../formats/tiled/tiled-map.js';
import { token } from '../wiring/token.js';
import type { LoadOptions } from './assets.js';
import type { Background } from './draw-target.js';
import type { Entity, EntityFactory } from './entity.js';
import type { Rectangle, SpriteBatch } from './sprite-batch.js';
import type {
  GroupLayer,
  ImageLayer,
  MapLayer,
  MapObject,
  MapView,
  ObjectLayer,
  Tile,
  TileLayer,
} from './tile-layers.js';

/** A factory for each class of object. `null` says that a class is meant to spawn nothing. */
export type ObjectFactories = Readonly<Record<string, EntityFactory<[object: MapObject]> | null>>;

/** Narrows and places what `TileMap.spawn` makes. */
export interface SpawnOptions {
  /** Only the objects of this object layer or group. */
  readonly layer?: string;
  /** For a map that is not at the world's origin: the entity that draws it. */
  readonly parent?: Entity;
}

/** A Tiled map with its textures. Its pixels, as Tiled shows them, are the world's. */
export interface TileMap {
  readonly orientation: MapOrientation;
  readonly infinite: boolean;
  /** In cells. An infinite map's tiles may lie outside. */
  readonly width: number;
  readonly height: number;
  readonly tileWidth: number;
  readonly tileHeight: number;
  /** Around the grid, in pixels; on an infinite map, around every cell that has had a tile. */
  readonly bounds: Rectangle;
  readonly className: string;
  readonly properties: MapProperties;
  /** The map does not draw it: give it to the surface or to a batch's `clear`. */
  readonly background: Background | undefined;
  /** In or out of groups, from back to front. */
  readonly layers: readonly (TileLayer | ObjectLayer | ImageLayer)[];
  readonly groups: readonly GroupLayer[];
  /** Those of every object layer. */
  readonly objects: readonly MapObject[];

  /** The first layer or group with this name, or path such as `'House/Roof'`; an error if none. */
  layer(name: string): MapLayer;
  /** The same, among the tile layers. */
  tileLayer(name: string): TileLayer;
  /** The first object with this name or id; an error if there is none. */
  object(nameOrId: string | number): MapObject;
  /** A tile by its number in the whole map, or in the tileset named. */
  tile(id: number, tileset?: string): Tile;

  /** The centre of a cell. Pass `out` to make no garbage. */
  cellToWorld(
    column: number,
    row: number,
    out?: { x: number; y: number },
  ): { x: number; y: number };
  /** The cell whose square, diamond or hexagon holds a point. It may be outside the map. */
  worldToCell(
    x: number,
    y: number,
    out?: { column: number; row: number },
  ): { column: number; row: number };

  /**
   * Draws the part of each layer that is in view, in a batch that you have begun.
   *
   * @example
   * const view = { transform, sampler: 'pointClamp' } as const;
   * batch.begin(view);
   * map.draw(batch, view);
   * batch.end();
   */
  draw(batch: SpriteBatch, view: MapView): void;
  /**
   * Makes an entity for each object whose class has a factory, and gives it the object's position,
   * angle and name. A class that `factories` lacks spawns nothing, and is logged as a warning.
   *
   * @example
   * map.spawn({ Guard: guards, Chest: chests, Wall: null });
   */
  spawn(factories: ObjectFactories, options?: SpawnOptions): Entity[];
  /** Frees its textures. The engine calls this for a map that is bound with `toAsyncResult`. */
  dispose(): void;
}

/**
 * Loads Tiled maps. It needs the `tileMaps` module.
 *
 * @example
 * const town = await engine.get(TileMaps).load('town.tmx');
 * world.create('town').add(new TileMapInstance(town));
 */
export interface TileMaps {
  /**
   * Reads TMX or JSON. Each call makes a map of its own; textures are shared.
   *
   * @example
   * bind(Level).toAsyncResult((maps) => maps.load('town.tmx'), [TileMaps]).perScene()
   */
  load(path: string, options?: LoadOptions): Promise<TileMap>;
  /** The same from an object in Tiled's JSON form, for a map that code makes. */
  create(json: object, options?: LoadOptions): Promise<TileMap>;
}

export const TileMaps = token<TileMaps>('TileMaps');
