import { errorFrom, MortiseError } from '../../errors/mortise-error.js';
import { JsonValue } from '../../formats/json/json-value.js';
import { JsonTiledElement } from '../../formats/tiled/json-tiled-element.js';
import { describeMap, readTiledMap } from '../../formats/tiled/read-tiled-map.js';
import type { TiledMap } from '../../formats/tiled/tiled-map.js';
import { assetType } from '../../interfaces/asset-loader.js';
import type { Assets, LoadOptions } from '../../interfaces/assets.js';
import type { Logger } from '../../interfaces/logger.js';
import type { TextureLoader } from '../../interfaces/texture-cache.js';
import type { TileMap, TileMaps } from '../../interfaces/tile-maps.js';
import { BytesAsset } from '../../services/assets/basic-assets.js';
import { Brush } from './brush.js';
import { Easel, type Showing } from './easel.js';
import { LoadedMap } from './loaded-map.js';
import { MapTextures, pathBeside } from './map-textures.js';

const MapAsset = /* @__PURE__ */ assetType('tile map', (file) =>
  readTiledMap(
    file.bytes,
    (path) => file.load(BytesAsset, pathBeside(file.path, path)),
    file.limits,
  ),
);

export class TileMapLoader implements TileMaps {
  constructor(
    private readonly assets: Assets,
    private readonly textures: TextureLoader,
    private readonly logger: Logger,
    private readonly showing: Showing,
  ) {}

  async load(path: string, options: LoadOptions = {}): Promise<TileMap> {
    const written = await this.assets.load(MapAsset, path, options);
    return this.build(written, this.assets.resolve(path, options.beside), options);
  }

  async create(json: object, options: LoadOptions = {}): Promise<TileMap> {
    const beside = this.assets.resolve(options.beside ?? 'map');
    const read = (path: string): Promise<Uint8Array> =>
      this.assets.load(BytesAsset, pathBeside(beside, path), { ...options, beside });
    const root = new JsonTiledElement(new JsonValue(json, 'Tiled map'));
    return this.build(await describeMap(root, read, this.assets.limits), beside, options);
  }

  private async build(written: TiledMap, path: string, { signal }: LoadOptions): Promise<TileMap> {
    const warn = (message: string): void => this.logger.warnOnce(`Map "${path}": ${message}`);
    const textures = new MapTextures(this.assets, this.textures, warn);
    written.warnings.forEach(warn);
    try {
      await textures.load(written, { beside: path, signal });
      const brush = new Brush(written.orientation === 'hexagonal');
      const easel = new Easel(path, written.parallaxOrigin, this.showing, brush);
      return new LoadedMap(written, textures, easel, warn);
    } catch (cause) {
      textures.dispose();
      if (!(cause instanceof MortiseError)) throw cause;
      // The map is there, so an image that is not must not pass for the map being missing.
      const code = ['file-missing', 'invalid-argument'].includes(cause.code)
        ? 'file-invalid'
        : cause.code;
      throw errorFrom(code, `Cannot load "${path}"`, cause);
    }
  }
}
