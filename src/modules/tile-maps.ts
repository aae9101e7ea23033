import { Assets } from '../interfaces/assets.js';
import { Clock } from '../interfaces/clock.js';
import { Drawers } from '../interfaces/drawer.js';
import { Frame } from '../interfaces/frame.js';
import { Logger } from '../interfaces/logger.js';
import { SpriteBatch, SpriteView } from '../interfaces/sprite-batch.js';
import { TextureCache } from '../interfaces/texture-cache.js';
import { TileMaps } from '../interfaces/tile-maps.js';
import { World } from '../interfaces/world.js';
import { TileMapDrawer } from '../renderers/tiles/tile-map-drawer.js';
import { TileMapLoader } from '../renderers/tiles/tile-map-loader.js';
import { bind, contribute } from '../wiring/bind.js';
import { defineModule } from '../wiring/module.js';
import { sprites } from './sprites.js';

/** Turns on `TileMaps`, and the drawing of `TileMapInstance` components. */
export const tileMaps = defineModule({
  name: 'tileMaps',
  needs: [sprites],
  bindings: [
    bind(TileMaps).toResult(
      (assets, textures, logger, frame, clock) =>
        new TileMapLoader(assets, textures, logger, { frame, clock }),
      [Assets, TextureCache, Logger, Frame, Clock],
    ),
    contribute(Drawers).toClass(TileMapDrawer, [World, SpriteBatch, SpriteView, Logger]).perScene(),
  ],
});
