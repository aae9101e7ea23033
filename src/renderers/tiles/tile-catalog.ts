import { invalidArgument, MortiseError, unknownName } from '../../errors/mortise-error.js';
import { hasTile, tilesAcross, tilesetOf } from '../../formats/tiled/cells.js';
import type { TiledImage, TiledMap, TiledTileset } from '../../formats/tiled/tiled-map.js';
import type { Texture } from '../../interfaces/texture.js';
import type { Tile } from '../../interfaces/tile-layers.js';
import { TilePicture } from './tile-picture.js';

/** A map's tiles by number. Each is made when it is first asked for. */
export class TileCatalog {
  readonly #tiles = new Map<number, TilePicture>();

  constructor(
    private readonly map: Omit<TiledMap, 'layers'>,
    readonly textureOf: (image: TiledImage) => Texture,
  ) {}

  get(gid: number): TilePicture {
    return this.#tiles.get(gid) ?? this.#make(gid);
  }

  inTileset(name: string, id: number): TilePicture {
    const { tilesets } = this.map;
    const tileset = tilesets.find((one) => one.name === name);
    if (!tileset) {
      throw unknownName(
        'tileset',
        name,
        tilesets.map((one) => one.name),
      );
    }
    if (id >= 0 && hasTile(tileset, id)) return this.get(tileset.firstGid + id);
    throw invalidArgument("A tile's id", `one that tileset "${name}" has`, id);
  }

  #make(gid: number): TilePicture {
    const tileset = Number.isInteger(gid) ? tilesetOf(this.map.tilesets, gid) : undefined;
    const id = gid - (tileset?.firstGid ?? 0);
    const image = tileset?.image ?? tileset?.tiles.get(id)?.image;
    if (!tileset || !image || !hasTile(tileset, id)) {
      throw invalidArgument("A tile's gid", 'that of a tile in one of the tilesets', gid);
    }
    const tile = new TilePicture(tileset, id, this.#cut(tileset, id, image), this.map);
    // Before its frames, which may include itself.
    this.#tiles.set(gid, tile);
    for (const frame of tileset.tiles.get(id)?.frames ?? []) {
      tile.frames.push({ tile: this.get(tileset.firstGid + frame.id), duration: frame.duration });
    }
    return tile;
  }

  #cut(tileset: TiledTileset, id: number, image: TiledImage): Pick<Tile, 'texture' | 'source'> {
    const texture = this.textureOf(image);
    const { tileWidth, tileHeight, margin, spacing } = tileset;
    const columns = tileset.columns ?? tilesAcross(texture.width, tileWidth, tileset);
    const part = tileset.image ? undefined : tileset.tiles.get(id)?.part;
    const source = {
      x: part?.x ?? margin + (id % columns) * (tileWidth + spacing),
      y: part?.y ?? margin + Math.floor(id / columns) * (tileHeight + spacing),
      width: part ? part.width || texture.width : tileWidth,
      height: part ? part.height || texture.height : tileHeight,
    };
    if (source.x + source.width <= texture.width && source.y + source.height <= texture.height) {
      return { texture, source };
    }
    const where = `its image, "${image.path}", which is ${texture.width} by ${texture.height}`;
    const tile = `Tile ${id} of tileset "${tileset.path ?? tileset.name}"`;
    throw new MortiseError('file-invalid', `${tile} lies outside ${where}.`);
  }
}
