export type { MapOrientation, MapProperties, MapProperty } from '../formats/tiled/tiled-map.js';
export type {
  GroupLayer,
  ImageLayer,
  MapLayer,
  MapObject,
  MapView,
  ObjectLayer,
  Tile,
  TileFlips,
  TileLayer,
} from '../interfaces/tile-layers.js';
export {
  TileMaps,
  type ObjectFactories,
  type SpawnOptions,
  type TileMap,
} from '../interfaces/tile-maps.js';
export { TileMapInstance } from '../renderers/tiles/tile-map-instance.js';
export { tileMaps } from './tile-maps.js';
