import { invalidArgument } from '../../errors/mortise-error.js';
import type { TileMap } from '../../interfaces/tile-maps.js';

/**
 * A component that draws a map in the scene's batch, moved by its entity's position. It does not
 * own the map. It needs the `tileMaps` module.
 *
 * @example
 * world.create('level').add(new TileMapInstance(map));
 */
export class TileMapInstance {
  visible = true;

  constructor(public map: TileMap) {
    if (typeof (map as Partial<TileMap> | undefined)?.draw !== 'function') {
      throw invalidArgument("A TileMapInstance's map", 'the awaited result of TileMaps.load', map);
    }
  }
}
